import { compile, contextual, prepared, renderAsync } from 'pipelet';
import { expect, test } from 'vitest';
import { errorOf, fails, outcomeOf } from '../../outcome';

const calling = (work, options) =>
  compile('a {{ f() }}', { ...options, formatters: { f: contextual(work), ...options?.formatters } });

test("a formatter calls another, in the template's locale", () => {
  const price = prepared(
    ({ call }, code) =>
      (amount) =>
        amount ? call('currency', amount, code) : 'Free',
  );
  const template = compile('{{ 0 | price }} {{ 5 | price }} {{ 5 | price:"USD" }}', {
    formatters: { price },
    locale: 'de',
    currency: 'EUR',
  });
  expect(template().replaceAll('\u00a0', ' ')).toBe('Free 5,00 € 5,00 $');
});

test('named arguments go in a last object, and undefined ones are not given', () => {
  expect(calling(({ call }) => call('number', 5, undefined, { signDisplay: 'always', locale: undefined }))()).toBe(
    'a +5',
  );
  expect(calling(({ call }) => call('json', { signDisplay: 1 }))()).toBe('a {"signDisplay":1}');
  expect(calling(({ call }) => call('g', 1, { b: 2 }), { formatters: { g: (a, { b }) => a + b } })()).toBe('a 3');
});

test('to a function that overrides another, its own name means that other', () => {
  const upper = contextual(({ call }, text) => `${call('upper', text)}!`);
  const lower = prepared(
    ({ call }) =>
      (text) =>
        `${call('lower', text)}?`,
  );
  expect(calling(({ call }) => call('lower', call('upper', 'b')), { formatters: { upper, lower } })()).toBe('a b!?');
});

test.each([
  [['curency', 1], 'unknown-function'],
  [['constructor'], 'unknown-function'],
  [['upper'], 'bad-argument'],
  [['number', 1, { sign: 1 }], 'bad-argument'],
  [['number', 'x'], 'bad-value'],
  [['repeat', 'x', 1e12], 'limit'],
  [['f'], 'limit'],
])('calling %j fails with %s at the tag', (args, code) => {
  expect(errorOf(calling(({ call }) => call(...args)))).toMatchObject({ code, start: 5, end: 6 });
});

test("the calls share the render's steps", () => {
  const work = ({ call }) => Array.from({ length: 100 }, () => call('slice', [1, 2, 3], 1)).length;
  expect(outcomeOf(calling(work, { limits: { steps: 1000 } }))).toEqual(fails('limit'));
  expect(calling(work, { limits: { steps: 5000 } })()).toBe('a 100');
});

test('an async function can be called in an async render', async () => {
  expect(await renderAsync(calling(({ call }) => call('g'), { formatters: { g: async () => 'b' } }))).toBe('a b');
});
