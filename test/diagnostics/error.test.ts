import { render, TemplateError } from 'pipelet';
import { expect, test } from 'vitest';
import { errorOf } from '../outcome';

test('an uncaught error shows its place and frame once, above the calls', () => {
  const error = errorOf(() => render('{{ a }}', {}, { name: 'a.txt' }));
  expect(error.stack.split('\n    at ')[0]).toBe(`TemplateError: ${error.message}\n${error.frame}`);
});

test('lines end at LF, also after CR, and offsets span the fault', () => {
  expect(errorOf(() => render('a\r\n\r\n {{ bc }}\r\n'))).toMatchObject({
    line: 3,
    column: 5,
    start: 9,
    end: 11,
    frame: '  3 |  {{ bc }}\n    |     ^^',
  });
});

test('a subclass matches only its own instances', () => {
  class Own extends TemplateError {}
  const errors = [new Own('bad-value', 'a'), new TemplateError('bad-value', 'a'), new Error('a'), null];
  expect(errors.map((error) => [error instanceof Own, error instanceof TemplateError])).toEqual([
    [true, true],
    [false, true],
    [false, false],
    [false, false],
  ]);
});
