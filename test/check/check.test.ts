import fc from 'fast-check';
import { check, compile, contextual, createEngine, prepared } from 'pipelet';
import { check as checkCore } from 'pipelet/core';
import { icu } from 'pipelet/icu';
import { mustache, placeholders, runty, shell } from 'pipelet/syntax';
import { describe, expect, test } from 'vitest';
import { found, object } from './findings';

describe('check', () => {
  test('reports every problem of one run, in the order of the source', () => {
    const source = '{{ a | uper }}\n{{ a + }}\n{{ a | currency:"DOLLARS" }}{{ a | truncate }}{{ a | upper(x=1) }}';
    expect(check(source).map(({ line, code }) => `${line} ${code}`)).toEqual([
      '1 unknown-function',
      '2 syntax',
      '3 bad-argument',
      '3 bad-argument',
      '3 bad-argument',
    ]);
  });

  test('a diagnostic is plain JSON with the fields of an error', () => {
    const diagnostics = check('Total {{ n | curency }}', { name: 'cart.txt' });
    expect(JSON.parse(JSON.stringify(diagnostics))).toStrictEqual(diagnostics);
    expect(diagnostics).toStrictEqual([
      {
        severity: 'error',
        code: 'unknown-function',
        message: 'cart.txt:1:14 Unknown formatter "curency". Did you mean "currency"?',
        reason: 'Unknown formatter "curency". Did you mean "currency"?',
        file: 'cart.txt',
        line: 1,
        column: 14,
        start: 13,
        end: 20,
        frame: '  1 | Total {{ n | curency }}\n    |              ^^^^^^^',
      },
    ]);
  });

  test('calls no plain or contextual function, and no loader', () => {
    const never = () => expect.unreachable();
    const formatters = { f: never, g: contextual(never), h: prepared(() => never) };
    const source = '{{ 1 | f | g | h:2 }}{{#f}}x{{/f}}{{> a}}{{ lazy }}';
    expect(check(source, { formatters, partials: never, globals: { lazy: never } })).toEqual([]);
  });

  test('knows the functions of its entry and of its engine', () => {
    expect(checkCore('{{ a | upper }}')[0].code).toBe('unknown-function');
    const engine = createEngine({ formatters: { f: String } });
    expect(engine.check('{{ a | f }}{{ b }}', { schema: object({ a: {} }) })).toMatchObject([{ start: 14 }]);
  });

  test.each([
    [5, undefined],
    ['', { locale: 'not a locale' }],
    ['', { shema: {} }],
    ['', null],
    ['', { schema: 'schema.json' }],
    ['{{> a}}', { partials: { a: 5 } }],
  ])('gives a bad source or option back as a diagnostic: %j %j', (source, options) => {
    expect(check(source, options).map(({ code }) => code)).toEqual(['bad-option']);
  });

  test.each([
    ['{{ a | upper | currency:"USD" }}', ['type-mismatch upper']],
    ['{{ n | number | plural:"a":"b" }}', ['type-mismatch number']],
    ['{{ a | split:"," }}', ['type-mismatch split']],
    ['{{ a | sum | join }}', ['type-mismatch sum']],
    ['{{ "abc" * 2 }}{{ "soon" | date }}', ['type-mismatch "abc"', 'type-mismatch "soon"']],
    ['{{#each a + 1 as x}}{{ loop.idx }}{{/each}}', ['type-mismatch a + 1', 'unknown-variable loop.idx']],
    ['{{ a | replace:",":"." | number }}{{ (d | date:"yyyy") - 1 }}{{ "12" * 2 }}{{ null | round }}', []],
    ['{{ a | split:"," | first | upper }}{{ now() | date }}{{ a | length | number }}{{ [1] | join }}', []],
  ])('follows the types in %s', (source, findings) => {
    expect(found(source)).toEqual(findings);
  });

  test("uses the signatures of the user's functions", () => {
    const total = contextual(() => 1, { takes: ['list'], returns: 'number' });
    expect(found('{{ 5 | total | join }}', { formatters: { total } })).toEqual([
      'type-mismatch 5',
      'type-mismatch total',
    ]);
  });
});

describe('partials', () => {
  test('a fault in a partial is reported once, under its name', () => {
    const diagnostics = check('{{> a}}{{#each xs as x}}{{> a}}{{/each}}', {
      partials: { a: '\n{{ x | uper }}{{ + }}' },
    });
    expect(diagnostics.map(({ file, line, code }) => `${file} ${line} ${code}`)).toEqual([
      'a 2 unknown-function',
      'a 2 syntax',
    ]);
  });

  test('an unknown partial is an error, unless the syntax lets it be absent', () => {
    expect(check('{{> foter}}', { partials: { footer: '' } })[0].reason).toContain('Did you mean "footer"?');
    expect(check('{{> footer}}', { syntax: mustache() })).toEqual([]);
  });

  test('a fault in an overriding Mustache block has its place in the template', () => {
    const options = { syntax: mustache(), partials: { page: '<{{$body}}{{/body}}>' }, schema: object({ a: {} }) };
    expect(found('{{<page}}{{$body}}Hi {{b}}{{/body}}{{/page}}', options)).toEqual(['unknown-variable b']);
  });
});

describe('other syntaxes', () => {
  const schema = object({ name: { type: 'string' } });
  test.each([
    [icu(), '{name} {nmae} <b>x</b>'],
    [mustache(), '{{name}} {{nmae}}'],
    [runty(), '{%name.0} {%name.length} {%nmae}'],
    [shell(), '$name ${nmae:-x}'],
    [placeholders({ ignoreCase: true }), '{NAME} {nmae}'],
  ])('finds the one unknown name, case %#', (syntax, source) => {
    expect(found(source, { syntax, schema })).toEqual(['unknown-variable nmae']);
  });

  test('a name in a Mustache section may belong to any context around it', () => {
    const pets = { type: 'array', items: object({ kind: { type: 'string' } }) };
    const options = {
      syntax: mustache(),
      schema: object({ pets, owner: { type: 'string' }, on: { type: 'boolean' } }),
    };
    expect(found('{{#on}}{{#pets}}{{kind}}{{owner}}{{@index}}{{/pets}}{{.}}{{/on}}', options)).toEqual([]);
    expect(found('{{#pets}}{{knid}}{{/pets}}{{^pets}}{{kind}}{{/pets}}', options)).toEqual([
      'unknown-variable knid',
      'unknown-variable kind',
    ]);
  });

  test('a dotted Mustache name may be a path or a key', () => {
    const options = { syntax: mustache({ dottedKeys: true }), schema: object({ 'a.b': {}, c: object({ d: {} }) }) };
    expect(found('{{a.b}}{{c.d}}{{c.e}}', options)).toEqual(['unknown-variable c.e']);
  });
});

describe('hostile templates', () => {
  test.each(['{{ + }}', '{{ a | nope }}', '{{ [] }}'])('stops after 100 errors of %s, and says so', (tag) => {
    expect(check(tag.repeat(100))).toHaveLength(100);
    const diagnostics = check(tag.repeat(50_000));
    expect(diagnostics).toHaveLength(101);
    expect(diagnostics[100]).toMatchObject({ code: 'limit', reason: expect.stringContaining('Stopped after 100') });
  });

  test('warnings do not crowd out an error', () => {
    const diagnostics = check(`${'{{ n | plural(other="") }}'.repeat(150)}{{ a | nope }}`);
    expect(diagnostics.slice(100).map(({ reason }) => reason.slice(0, 17))).toEqual([
      'Unknown formatter',
      'Only 100 of 150 w',
    ]);
  });

  test('deep nesting is a limit, whatever the limit is', () => {
    const source = `${'{{#if a}}'.repeat(50_000)}${'{{/if}}'.repeat(50_000)}`;
    expect(found(source).at(-1)).toMatch(/^limit/);
    expect(found(source, { limits: { depth: Number.POSITIVE_INFINITY } })).toEqual(['limit']);
  });

  test('partials that double in new scopes run out of steps', () => {
    const twice = (n) => `{{#let a = 1}}{{> p${n + 1}}}{{/let}}`.repeat(2);
    const partials = { ...Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`p${n}`, twice(n)])), p60: '' };
    expect(found('{{> p0}}', { partials })).toEqual(['limit']);
  });

  test('never throws, and finds an error in whatever does not compile', () => {
    const pieces = ['{{', '}}', '{{ a', '{{#if a}}', '{{/if}}', '{{#each a as b}}', '{{/each}}', ' | ', 'plural', ':1'];
    const more = ['(', ')', 'upper', '"x"', '.b', '{', '}', '{n, plural, ', 'other {', '${', '{%a', '?', '<b>', '\n'];
    const syntaxes = fc.constantFrom(undefined, icu(), mustache(), runty(), shell(), placeholders());
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces, ...more), { maxLength: 12 }), syntaxes, (parts, syntax) => {
        const codes = check(parts.join(''), { syntax }).map(({ code }) => code);
        expect(codes).not.toContain('function-failed');
        try {
          compile(parts.join(''), { syntax });
        } catch (error) {
          expect(codes).toContain(error.code);
        }
      }),
      { numRuns: 2000 },
    );
  });
});
