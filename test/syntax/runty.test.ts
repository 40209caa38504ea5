import fc from 'fast-check';
import { compile, render, renderAsync, TemplateError } from 'pipelet';
import { runty } from 'pipelet/syntax';
import { fns, runty as original } from 'runty';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../outcome';
import { blamed } from './blamed';

const syntax = runty();
const run = (source, data = {}, options = {}) => render(source, data, { syntax, ...options });
const theirs = original({ fns, maxDepth: 100 });
const data = {
  word: 'Hello',
  padded: ' a b ',
  digits: '12',
  empty: '',
  zero: 0,
  two: 2,
  half: -2.5,
  nan: Number.NaN,
  yes: true,
  no: false,
  nothing: null,
  none: [],
  list: ['b', 2, null, ['c', 'd']],
  record: { word: 'in', zero: 0, list: [1] },
};

/** An output, or that there is none. */
function outcome(action, Failure) {
  try {
    return action();
  } catch (error) {
    if (error instanceof Failure) return { failed: true };
    throw error;
  }
}

function expectSame(source) {
  const expected = outcome(() => theirs(source)(data), Error);
  expect(outcome(() => run(source, data), TemplateError)).toEqual(expected);
}

describe('against the runty package', () => {
  const names = Object.keys(fns);
  const printablePath = fc
    .constantFrom(
      ...Object.keys(data).filter((key) => key !== 'record'),
      'gone',
      'gone.x',
      'record.word',
      'record.zero',
    )
    .chain((path) => fc.constantFrom('', '', '', '.length', '.0', '.3').map((key) => `%${path}${key}`));
  const text = fc.constantFrom('', 'l', 'Hello', '0', '1', '2', '-1', '1.5', ' ', 'word', 'length', '$&', "$'", '\\,');
  const callOf = (name, argument) => fc.array(argument, { maxLength: 4 }).map((args) => `$${name}(${args.join(',')})`);

  test('there are 34 functions', () => {
    expect(names).toHaveLength(34);
  });

  test.each(names)('$%s gives the same results', (name) => {
    const call = callOf(name, fc.oneof(printablePath, text, fc.constant('%record')));
    // `$cat` makes text of any result, and `$is` shows its type.
    const uses = (one) => [`{$cat(${one},)}`, `{${one}?yes:no}`, `{$is(${one},$cat(${one},))}`];
    fc.assert(fc.property(call, (one) => uses(one).forEach(expectSame)));
  });

  test('nested calls and conditions give the same results', () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        printablePath,
        fc
          .constantFrom(...names.filter((name) => !['$', 'rpt', 'pl', 'pr'].includes(name)))
          .chain((name) => callOf(name, fc.oneof(text, tie('value')))),
      ),
    }));
    const piece = fc.oneof(
      fc.constantFrom('x', ' ', '\\:', '\\{', '\\}', '\\\\', '?', ',', '%a'),
      value.map((one) => `{${one}}`),
      fc.tuple(value, value).map(([test, one]) => `{${test}?{${one}}:e:f}`),
    );
    const branch = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(''));
    const tag = fc.tuple(value, branch, branch).map(([test, then, otherwise]) => `{${test}?${then}:${otherwise}}`);
    fc.assert(fc.property(branch, tag, (before, condition) => expectSame(`${before}:}${condition}`)));
  });

  test('any run of tokens is read, or refused, the same way', () => {
    const tokens = [
      '{',
      '{%word',
      '{%no?',
      '{$cat(',
      '$len(',
      '%two',
      ')',
      ')}',
      ')?',
      '}',
      ':',
      ',',
      '\\',
      '\n',
      '.x',
    ];
    const source = fc.array(fc.constantFrom(...tokens), { maxLength: 7 }).map((items) => items.join(''));
    fc.assert(fc.property(source, expectSame), { numRuns: 5000 });
  });
});

describe('deliberate differences', () => {
  test('inherited properties stay closed', () => {
    const source = '{%constructor}{%word.constructor.name}{$get(%list,map)}{$$(__proto__)}{%record.toString?open}';
    expect(run(source, data)).toBe('');
  });

  test('a function in a list never shows its source', () => {
    expect(run('{%list}{$join(%list)}{$up(%list)}', { list: [() => 'secret'] })).toBe('');
  });

  test('no commas come between the parts of a nested condition', () => {
    const source = '{%yes?{%yes?a{%two}b}}';
    expect(theirs(source)(data)).toBe('a,2,b');
    expect(run(source, data)).toBe('a2b');
  });

  test('a date is ISO 8601, and a plain object does not print', () => {
    expect(run('{%day} {$slc(%day,0,4)}', { day: new Date(0) })).toBe('1970-01-01T00:00:00.000Z 1970');
    expect(errorOf(() => run('{%record}', data)).code).toBe('bad-value');
  });
});

describe('functions', () => {
  test('fns get the arguments and the data, and override standard ones', () => {
    const own = runty({ fns: { up: (args, { two }) => JSON.stringify([...args, two]), gone: () => undefined } });
    expect(run('{$up(a,%zero,%gone)}{$gone()}{$gone()?x:y}', data, { syntax: own })).toBe('["a",0,"",2]y');
    expect(errorOf(() => runty({ fns: { up: 1 } })).code).toBe('bad-option');
  });

  test('an exception in fns keeps its cause', () => {
    const cause = new Error('no');
    const thrower = () => {
      throw cause;
    };
    expect(errorOf(() => run('{$f()}', {}, { syntax: runty({ fns: { f: thrower } }) })).cause).toBe(cause);
  });

  test("a name that runty lacks may be one of the engine's functions", () => {
    expect(run('{$currency(%two,USD)}{$currency(%gone,USD)}', data)).toBe('$2.00');
  });

  test('an unknown function does not compile', () => {
    const source = '{%no?{$trimm(a)}}';
    const error = errorOf(() => compile(source, { syntax }));
    expect([error.code, blamed(source, error)]).toEqual(['unknown-function', 'trimm']);
  });

  test.each([
    '{$rpt(ab,999999999)}',
    '{$pl(a,Infinity)}',
    '{$pr(a,999999999,xy)}',
    '{$rpl($rpt(a,100000),a,$rpt(b,100000))}',
    '{$rpl($rpt(a,100000),,$`)}',
    '{$join(%many,$rpt(a,1000000))}',
    '{$idx($rpt(a,4000000),$cat($rpt(a,500000),b,$rpt(a,500000)))}',
    '{%loop}',
  ])('%s meets a limit', (source) => {
    const loop = [];
    loop.push(loop);
    expect(errorOf(() => run(source, { many: Array(1000).fill(0), loop })).code).toBe('limit');
  });
});

test('objects stay parts, inside conditions and lists too', () => {
  const icon = { kind: 'icon' };
  const template = compile('a{%icon?b{%icon}}{%icons}', { syntax });
  expect(template.parts({ icon, icons: [icon, 'c'] })).toEqual(['ab', icon, icon, 'c']);
});

test('promises are waited for', async () => {
  const template = compile('{%no?x:{%a}{$up(%a)}}', { syntax });
  expect(await renderAsync(template, { no: Promise.resolve(false), a: Promise.resolve('a') })).toBe('aA');
});

test('the missing and escape options apply', () => {
  expect(run('{%a.b} {%a?x}', {}, { missing: 'keep' })).toBe('{%a.b} ');
  expect(run('{%a.b}', {}, { missing: (path) => path })).toBe('a.b');
  expect(run('{%a?<{%a}}', { a: '<' }, { escape: 'html' })).toBe('<&lt;');
});

test.each([
  ['{name}', '{n', /"%name"/],
  ['{%a b}', '{%a ', /"}"/],
  ['x{%a?b', '{', /never closed/],
  ['{$up(a', 'up', /Add "\)"/],
])('%s says what to do', (source, span, advice) => {
  const error = errorOf(() => compile(source, { syntax }));
  expect([error.code, blamed(source, error)]).toEqual(['syntax', span]);
  expect(error.message).toMatch(advice);
});
