import fc from 'fast-check';
import { contextual, prepared, TemplateError } from 'pipelet';
import { strictHtml } from 'pipelet/html';
import { mustache, pipes, placeholders, runty, shell } from 'pipelet/syntax';
import { describe, expect, test } from 'vitest';
import { generateTemplate } from '../../src/generate';
import { errorOf, fails, outcomeOf } from '../outcome';
import { built, byEngine, byModule, load } from './modules';

const codeOf = (source, options) => generateTemplate(source, options).code;
const importsOf = (source, options) =>
  codeOf(source, options)
    .match(/^import .*/gm)
    .join('\n');

describe('template text', () => {
  const AWKWARD = [
    '"',
    "'",
    '`',
    '${x}',
    '\\',
    '*/',
    '//',
    '</script>',
    '</SCRIPT',
    '<!--',
    '\u2028',
    '\u202e',
    '\r\n',
    '\0',
    '\ud800',
    '$&',
  ];
  const awkward = fc
    .array(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: 5 })
    .map((pieces) => pieces.join(''));

  test('stays text as a body, a name, a key and a kept tag', () => {
    fc.assert(
      fc.property(awkward, (text) => {
        const span = { start: 0, end: text.length };
        const value = { type: 'variable', name: text, ...span };
        const read = () => [
          { type: 'text', value: text, ...span },
          { type: 'print', value, ...span },
          {
            type: 'let',
            name: `${text}!`,
            value,
            body: [{ type: 'include', name: { type: 'literal', value: text, ...span }, optional: true, ...span }],
            ...span,
          },
          { type: 'print', value: { ...value, name: 'nope' }, ...span },
        ];
        const code = codeOf(text, { syntax: { read }, missing: 'keep', name: text });
        expect(code).not.toMatch(/<\/script|<!--|[\u2028\u202e\0\r]|\p{Cs}/iu);
        expect(load(code)({ [text]: '-' })).toBe(`${text}-${text}`);
        expect(load(code).parts({ [text]: '-' })).toEqual([`${text}-${text}`]);
      }),
      { numRuns: 60 },
    );
  });

  test.each([
    'run',
    'data',
    'print',
    'class',
    'await',
    'eval',
    'arguments',
    'index',
    'subject',
    '__proto__',
    'loop',
    'é',
  ])('a block may bind the name %s', (name) => {
    const source = `{{#each xs as ${name}}}{{#match ${name}}}{{when 1}}{{ ${name} }}{{> part}}{{/match}}{{/each}}`;
    expect(built(source, { partials: { part: `{{ ${name} }}` } })({ xs: [1] })).toBe('11');
  });

  test('__proto__ is a name like any other', () => {
    const formatters = { names: (_, named) => Object.keys(named).join() };
    const source = '{{ __proto__ }} {{ 1 | names(__proto__=2) }} {{> part __proto__=3}}';
    const template = built(source, { formatters, partials: { part: '{{ __proto__ }}' } });
    expect(template(JSON.parse('{"__proto__": "own"}'))).toBe('own __proto__ 3');
    expect(outcomeOf(() => template({}))).toEqual(fails('missing-value'));
  });

  test.each(['{{ name }}', '{{ name | date }}', '{{#each xs as x}}{{ x.name }}{{/each}}', '{{ this.name }}'])(
    '%s reads only own properties',
    (source) => {
      const data = Object.assign(Object.create({ name: '2026-01-01' }), { xs: [Object.create({ name: 'x' })] });
      expect(outcomeOf(() => built(source)(data))).toEqual(fails('missing-value'));
      const lying = new Proxy(
        { xs: [new Proxy({}, { has: () => true })] },
        { has: () => true, get: (own, key) => own[key] ?? 'x' },
      );
      expect(byModule(source, lying)).toEqual(byEngine(source, lying));
    },
  );
});

describe('a module', () => {
  test('is the same wherever and however often it is built', () => {
    const source = '{{ total | currency }} {{> line}}';
    const partials = { line: '{{ due | date }}' };
    expect(codeOf(source, { partials, name: '/srv/a/cart.txt' })).toBe(
      codeOf(source, { partials, name: 'b\\cart.txt' }),
    );
  });

  test('imports only what it uses, and the fast paths only if asked', () => {
    expect(importsOf('Hi {{ name }}')).toBe(
      'import { printField, renderParts, renderText } from "pipelet/compiled/v1";',
    );
    expect(importsOf('{{ a | upper }}')).toContain('import { upper as standardUpper } from "pipelet/stdlib";');
    const source = '{{ n | number }} {{ n | date }} {{ n | plural:"a":"b" }} {{ n | currency:code }}';
    expect(importsOf(source)).not.toMatch(/fast|stdlib/);
    expect(importsOf(source, { fastPaths: true })).toMatch(/fastCounter, fastDates, fastNumbers/);
  });

  test('takes the options that it was built with as defaults', () => {
    const template = built('{{ n | currency }} {{ 0 | time }}', { locale: 'de', currency: 'eur', timeZone: 'UTC' });
    expect(template({ n: 1 })).toBe('1,00\xa0€ 00:00');
    expect(template({ n: 1 }, { locale: 'en_GB', currency: undefined, timeZone: 'Asia/Tokyo' })).toBe('€1.00 09:00');
  });

  test('sees a change to its options object', () => {
    const template = built('{{ n | number }} {{ day | relative }}');
    const options = { locale: 'en', timeZone: 'UTC', now: () => new Date(0) };
    const data = { n: 1000.5, day: new Date(86_400_000) };
    expect([template(data, options), template(data, options)]).toEqual(['1,000.5 tomorrow', '1,000.5 tomorrow']);
    Object.assign(options, { locale: 'de', now: () => new Date(2 * 86_400_000) });
    expect(template(data, options)).toBe('1.000,5 gestern');
  });

  test.each([{ locale: 'no such' }, { timeZone: 'Mars/Base' }, { currency: 'EURO' }])('refuses %j', (options) => {
    expect(errorOf(() => built('{{ 1 | number }}')({}, options)).code).toBe('bad-option');
  });

  test.each([
    ['{{#if no}}{{ n | currency }}{{/if}}', {}],
    ['{{#if no}}{{ n | ordinal }}{{/if}}', { locale: 'de' }],
  ])('fails for %s if the options do not suit it, whatever the data', (source, options) => {
    expect(errorOf(() => built(source)({}, options)).code).toBe('bad-argument');
  });

  test('names itself in an error, and keeps the cause', () => {
    const cause = new Error('no');
    const template = built('{{ user.name }}', { name: 'mail/hi.txt' });
    expect(errorOf(() => template({ user: {} }))).toMatchObject({
      file: 'hi.txt',
      message: 'hi.txt: "name" is missing.',
    });
    const user = () => {
      throw cause;
    };
    expect(errorOf(() => template({ user }))).toMatchObject({ code: 'function-failed', cause });
  });

  test('renders a partial that includes itself, and ends one that never stops', () => {
    const partials = { tree: '{{ node.id }}{{#each node.below as node}}({{> tree}}){{/each}}', loop: '{{> loop}}' };
    const node = { id: 1, below: [{ id: 2, below: [{ id: 3 }] }, { id: 4 }] };
    expect(built('{{> tree}}', { partials: (name) => partials[name] })({ node })).toBe('1(2(3))(4)');
    expect(errorOf(() => built('{{> loop}}', { partials })({})).code).toBe('limit');
  });

  test('refuses a value that asks for all of memory', () => {
    expect(errorOf(() => built('{{ "ab" | repeat:n }}')({ n: 1e9 })).code).toBe('limit');
  });

  test('may be as long as the engine allows', () => {
    const cases = Array.from({ length: 400 }, (_, index) => `{{when ${index}}}${index}`).join('');
    expect(built(`${'{{ n }}'.repeat(3000)}{{#match n}}${cases}{{/match}}`)({ n: 399 })).toBe('399'.repeat(3001));
  });

  test.each([
    [shell(), '${A:-none} ${B:?set it}', { B: 1 }],
    [shell(), '${B:?set it}', {}],
    [placeholders({ ignoreCase: true }), '{{ A.B }} {{ c }}', { a: { b: 1 } }],
    [pipes(), '${n|currency:EUR} ${nope}', { n: 2 }],
    [mustache(), '{{f}} {{#g}}x{{/g}}{{#h}}{{.}}{{/h}}', { f: () => '<', g: (text) => `<${text}>`, h: () => [1, 2] }],
  ])('renders other syntaxes: %#', (syntax, source, data) => {
    expect(byModule(source, data, { syntax })).toEqual(byEngine(source, data, { syntax }));
  });

  test('says that it cannot read the template which a lambda returns', () => {
    const template = built('{{#bold}}{{name}}{{/bold}}', { syntax: mustache() });
    expect(errorOf(() => template({ bold: (text) => `*${text}*` })).message).toMatch(/lambda returns a template/);
  });

  test('tells React which use of a name a block has left out', () => {
    const template = built('{{#if show}}{{ a }}{{/if}}{{ a }}{{#each [1, 2] as n}}{{ b }}{{/each}}');
    const mark = (part, ...place) => [part, ...place];
    const [a, b] = [{}, {}];
    expect(template.parts({ show: true, a, b }, { mark })).toEqual([[a, 0, false], a, [b, 0, true], [b, 1, true]]);
  });
});

describe("the user's functions", () => {
  const price = contextual(({ call }, amount) =>
    amount ? call('currency', amount, 'EUR', { signDisplay: 'always' }) : 'Free',
  );

  test('are imported by their route', () => {
    const shout = (text) => `${text}!`;
    const imports = { a: { from: './a.js', route: ['default', 'all-of', 'a'] }, b: { from: 'pkg', route: ['shout'] } };
    const code = codeOf('{{ "x" | a | b }}', { formatters: { a: shout, b: shout }, imports });
    expect(load(code, { './a.js': { default: { 'all-of': { a: shout } } }, pkg: { shout } })()).toBe('x!!');
  });

  test('that have no module must come with the render', () => {
    const template = load(codeOf('{{ n | price }}', { formatters: { price } }));
    expect(template({ n: 2 }, { formatters: { price } })).toBe('+€2.00');
    expect(errorOf(() => template({ n: 2 })).code).toBe('unknown-function');
  });

  test('override any function when rendering', () => {
    const template = built('{{ n | currency("EUR", minor=true) }} {{ n | upper }} {{#b}}x{{/b}}');
    const told = (...args) => JSON.stringify(args);
    const currency = prepared(
      (_, ...args) =>
        (value) =>
          told(value, ...args),
    );
    expect(template({ n: 1 }, { formatters: { currency, upper: told, b: told } })).toBe(
      '[1,"EUR",{"minor":true}] [1] ["x"]',
    );
    expect(template({ n: 1 }, { formatters: { currency: told, b: told } })).toBe('[1,"EUR",{"minor":true}] 1 ["x"]');
    expect(template({ n: 1, b: (body) => body })).toBe('€0.01 1 x');
  });

  const viaHelper = (context, name, value) => context.call(name, value);

  test.each([
    ['a standard one', { f: price }],
    ['one whose name is worked out', { f: contextual((context, value) => viaHelper(context, 'number', value)) }],
    [
      'each other',
      {
        f: contextual(({ call }, n) => call('g', n)),
        g: contextual((context, n) => (n ? context.call('f', 0) : 'end')),
      },
    ],
    [
      'the one that they override',
      { f: price, currency: contextual(({ call }, n) => `~${call('currency', n, 'USD')}`) },
    ],
    ['from a set-up', { f: prepared((settings) => (n) => settings.call('percent', settings.read({ n }, 'n'))) }],
    ['with too few arguments', { f: contextual(({ call }) => call('truncate', 'x')) }],
    ['an unknown one', { f: contextual(({ call }) => call('nope')) }],
  ])('can call %s', (_, formatters) => {
    expect(byModule('{{ n | f }}', { n: 1200 }, { formatters })).toEqual(
      byEngine('{{ n | f }}', { n: 1200 }, { formatters }),
    );
  });

  test('bring only the functions that they call', () => {
    const imported = importsOf('{{ n | price }}', { formatters: { price } });
    expect(imported).toContain('plainCurrency');
    expect(imported).not.toContain('stdlib');
  });

  test('fail with their own code, but not with that of a template which they render', () => {
    const own = new TemplateError('required', 'Mine.');
    const inner = built('{{ nope }}');
    const raise = () => {
      throw own;
    };
    const template = built('{{ n ? raise() : nested() }}', { formatters: { raise, nested: () => inner({}) } });
    expect([1, 1, 0].map((n) => errorOf(() => template({ n })).code)).toEqual([
      'required',
      'required',
      'function-failed',
    ]);
  });
});

describe('a build error', () => {
  test.each([
    ['Hi\n{{ a | }}', {}, 'syntax', 2, /Expected/],
    ['\n{{ a | curency }}', {}, 'unknown-function', 2, /Did you mean "currency"/],
    ['\n{{ a | date:"lung" }}', {}, 'bad-argument', 2, /long/],
    ['\n{{> lien}}', { partials: { line: '' } }, 'unknown-partial', 2, /Did you mean "line"/],
    ['{{> line}}', { partials: { line: '\n\n{{ a | nope }}' } }, 'unknown-function', 3, /^line:/],
    ['{{> line}}', { partials: async () => '' }, 'async-value', 1, /before building/],
    ['\n<a onclick="{{ a }}">', { escape: strictHtml }, 'syntax', 2, /cannot be made safe/],
    ['\n{{>*name}}', { syntax: mustache(), partials: () => '' }, 'unknown-partial', 2, /known when building/],
    ['{{>a}}', { syntax: mustache(), partials: { a: 'x\n {{>a}}\n' } }, 'limit', 2, /indentation/],
    ['{{a}}', { syntax: mustache({ dialect: 'mustache.js' }), escape: 'html' }, 'unknown-function', 1, /engine/],
    ['{%a}', { syntax: runty() }, 'unknown-function', 1, /engine/],
  ])('has a place: %j', (source, options, code, line, message) => {
    const error = errorOf(() => codeOf(source, options));
    expect(error).toMatchObject({ code, line, message: expect.stringMatching(message) });
    expect(error.frame).toContain('^');
  });

  test.each(['onError', 'missing', 'escape', 'now'])('names a function as %s', (name) => {
    expect(errorOf(() => codeOf('', { [name]: () => '' }))).toMatchObject({
      code: 'bad-option',
      message: expect.stringContaining(name),
    });
  });
});

test.each([[false], [[false, ['!', false]]]])('a wrapper that gives %j prints false only in a string', (result) => {
  const [source, data] = ['a{{#w}}x{{/w}}', { w: () => result }];
  const { text, parts, unmerged } = byEngine(source, data);
  expect(text).toContain('false');
  expect(JSON.stringify([parts, unmerged])).not.toContain('false');
  expect(byModule(source, data)).toEqual({ text, parts, unmerged });
});

test.each([['html'], [strictHtml]])('a change of case leaves character references alone', (mode) => {
  const given = ['{{#upper}}a&nbsp;{{#if x}}&lt;b{{/if}}{{/upper}}', { x: 1 }, { escape: mode }];
  expect(byModule(...given)).toEqual({ ...byEngine(...given), text: 'A&nbsp;&lt;B' });
});

test('the data of a module includes what the partials of a loader read', () => {
  const partials = (name) => ({ foot: '{{ who }}{{> end}}', end: '{{ day | date }}' })[name];
  expect(generateTemplate('{{ total }}{{> foot}}', { partials }).types).toContain(
    '{ day: DateValue; total: Value; who: Value }',
  );
});
