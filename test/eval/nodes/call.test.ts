import { compile, contextual, prepared, render, renderAsync, TemplateError } from 'pipelet';
import { expect, test, vi } from 'vitest';
import { errorOf, fails, outcomeOf } from '../../outcome';

const throwing = (thrown) => () => {
  throw thrown;
};

test('a set-up with constant arguments runs once for all outputs, and otherwise at each call', async () => {
  const setUp = vi.fn((_, by) => (value) => value * by[0]);
  const options = { formatters: { scale: prepared(setUp) } };
  const template = compile('{{ n | scale:[-2] }}', options);
  expect(setUp).toHaveBeenCalledOnce();
  expect([template({ n: 1 }), template.parts({ n: 2 }), await renderAsync(template, { n: 3 })]).toEqual([
    '-2',
    ['-4'],
    '-6',
  ]);
  expect(setUp).toHaveBeenCalledOnce();
  expect(render('{{#each [2, 3] as by}}{{ 2 | scale:[by] }}{{/each}}', {}, options)).toBe('46');
});

test('a set-up that throws is bad-argument when compiling, and function-failed when rendering', () => {
  const cause = new RangeError('no');
  const options = { formatters: { f: prepared(throwing(cause)) } };
  expect(errorOf(() => compile('{{ a | f:1 }}', options))).toMatchObject({ code: 'bad-argument', cause, column: 8 });
  expect(errorOf(() => compile('{{ a | f:a }}', options)({ a: 1 }))).toMatchObject({ code: 'function-failed', cause });
});

test.each([new Error('x'), 'text', undefined, Object.create(null)])('throwing %o is function-failed', (cause) => {
  const error = errorOf(() => render('{{ f() }}', {}, { functions: { f: throwing(cause) } }));
  expect(error.code).toBe('function-failed');
  expect(error.cause).toBe(cause);
});

test("a function's own TemplateError keeps its code and gets a position", () => {
  const f = throwing(new TemplateError('bad-value', 'Not an IBAN.'));
  expect(errorOf(() => render('\n{{ 1 | f }}', {}, { functions: { f } }))).toMatchObject({
    code: 'bad-value',
    message: '2:8 Not an IBAN.',
  });
});

test('the failure of a template inside a function is a cause, unless it is a limit', () => {
  const functions = { inner: (source) => render(source, {}, { limits: { output: 1 } }) };
  expect(errorOf(() => render('{{ inner("{{ a }}") }}', {}, { functions }))).toMatchObject({
    code: 'function-failed',
    cause: { code: 'missing-value' },
  });
  expect(outcomeOf(() => render('{{ inner("ab") }}', {}, { functions, onError: () => '' }))).toEqual(fails('limit'));
});

test('functions get no this, and nothing but their arguments and the settings', () => {
  const seen = [];
  function spy(...args) {
    seen.push([this, ...args]);
    return 'x';
  }
  const data = { a: 1 };
  const now = () => new Date(0);
  const functions = { plain: spy, context: contextual(spy), ready: prepared((settings) => spy(settings) && spy) };
  render('{{ plain(a) }}{{ context(a) }}{{ a | ready }}{{ b }}{{> p}}{{ 1 / 0 }}', data, {
    functions,
    now,
    locale: 'de_CH',
    missing: spy,
    partials: spy,
    onError: spy,
  });
  const settings = { locale: 'de-CH', timeZone: undefined, currency: undefined, now };
  expect(seen.map(([self]) => self)).toEqual(Array(7).fill(undefined));
  expect(seen.slice(0, 6).map(([, ...args]) => args)).toEqual([
    [settings],
    [1],
    [{ ...settings, data }, 1],
    [1],
    ['b'],
    ['p'],
  ]);
});

test('a signature fixes the arity, the names and the place of the options, and passes null through', () => {
  const f = contextual((_, ...args) => JSON.stringify(args), { takes: ['text', 'number?'], named: ['key'] });
  const outcome = (source) => outcomeOf(() => render(source, {}, { functions: { f } }));
  expect(['{{ f(1) }}', '{{ f(1, key=2) }}', '{{ f(null) }}'].map(outcome)).toEqual([
    '[1,null,{}]',
    '[1,null,{"key":2}]',
    '',
  ]);
  expect(['{{ f() }}', '{{ f(1, 2, 3) }}', '{{ f(1, kye=2) }}'].map(outcome)).toEqual(
    Array(3).fill(fails('bad-argument')),
  );
});

test("a user's function has the guarded read and the budget", () => {
  const functions = {
    get: contextual(({ read }, holder, key) => read(holder, key) ?? 'none'),
    work: prepared(
      ({ charge }) =>
        (steps) =>
          charge(steps),
    ),
    grow: contextual(({ reserve }, length) => reserve(length)),
  };
  const outcome = (source) =>
    outcomeOf(() => render(source, { a: { b: () => 1 } }, { functions, limits: { steps: 100, output: 10 } }));
  expect(outcome('{{ get(a, "b") }} {{ get(a, "constructor") }}{{ work(50) }}{{ grow(10) }}')).toBe('1 none');
  expect(['{{ work(50) }}{{ work(50) }}', '{{ work(-999) }}{{ work(100) }}', '{{ grow(11) }}'].map(outcome)).toEqual(
    Array(3).fill(fails('limit')),
  );
});

test.each(['{{ 1 | work:n }}', '{{> p}}', '{{#work:n}}{{/work}}'])(
  'what a function charges in %s counts from the first render',
  (source) => {
    const work = prepared(
      ({ charge }, steps) =>
        () =>
          [charge(steps), charge(steps)].join(''),
    );
    const template = compile(source, {
      functions: { work },
      partials: { p: '{{ 1 | work:600 }}' },
      limits: { steps: 1000 },
    });
    expect(outcomeOf(() => template({ n: 600 }))).toEqual(fails('limit'));
  },
);

test('a template can be rendered from inside itself', () => {
  const template = compile('({{ n }}{{ n ? again(n - 1) }})', { functions: { again: (n) => template({ n }) } });
  expect(template({ n: 2 })).toBe('(2(1(0)))');
});
