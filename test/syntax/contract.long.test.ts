import fc from 'fast-check';
import { compile, parse, render, TemplateError } from 'pipelet';
import * as core from 'pipelet/core';
import { icu } from 'pipelet/icu';
import { load } from 'pipelet/runtime';
import { mustache, pipes, placeholders, runty, shell } from 'pipelet/syntax';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../outcome';

const readers = [
  {
    name: 'mustache',
    syntax: mustache({ dottedKeys: true }),
    sample: ['{{#xs}}{{.}}{{/xs}}{{gone}}{{a}}', '12&lt;'],
    nested: (depth) => '{{#n}}'.repeat(depth) + '{{/n}}'.repeat(depth),
    faulty: ['{{}} {{#n}}{{/m}} {{/n}} {{{n}} {{#xs}} {{a}}', 5],
    tokens:
      '{{ }} {{{ }}} {{#xs}} {{/xs}} {{^n}} {{/n}} {{#f}} {{/f}} {{<p}} {{/p}} {{$b}} {{/b}} {{>p}} {{>*a}} {{= =}} | . * upper',
    floods: ['{{a}}', '{{', '{{{a}}', '{{=a}}', '{{!}}\n', '{{/a}}', '{{#a}}', ' '],
  },
  {
    name: 'mustache.js',
    syntax: mustache({ dialect: 'mustache.js' }),
    sample: ['{{#xs}}{{.}}{{/xs}}{{gone}}{{a}}{{xs}}', '12&lt;1,2'],
    nested: (depth) => '{{#n}}'.repeat(depth) + '{{/n}}'.repeat(depth),
    faulty: ['{{#n}}{{/m}} {{/n}} {{{n}} {{#xs}} {{a}}', 4],
    tokens: '{{ }} {{{ }}} {{#xs}} {{/xs}} {{^n}} {{/n}} {{#f}} {{/f}} {{>p}} {{$b}} {{= =}} | . upper',
    floods: ['{{#a}}{{/a}}', '{{!}} ', '{{>p}}\n'],
  },
  {
    name: 'pipes',
    syntax: pipes(),
    sample: ['${xs.0}${gone}\\${a}', '1${a}'],
    nested: (depth) => `\${${'a.'.repeat(depth - 1)}a}`,
    faulty: ['${n|} ${a} ${n', 2],
    tokens: `\${ } \${n \${xs | : . " ' \\ upper 0`,
    floods: ['${a}', '${', '${a|', '${" ', "${\\'", '\\'],
  },
  {
    name: 'icu',
    syntax: icu(),
    sample: ['{n, plural, other {#}} {n, number, ::scale/2} {n, date, ::G}', expect.stringMatching(/^2 4 \d/)],
    nested: (depth) => '{n, select, other {'.repeat(depth) + '}}'.repeat(depth),
    faulty: ['{} {n, plural, one {x}} {n, date, nice} <f>x</g> {a}', 4],
    tokens:
      "{ } {n, {a} plural, select, number, date, other{ one{ =1{ offset:1 :: j .0 / scale unit E ' # <f> </f> < >",
    floods: ['{a}', '{', '<a>', '<a', "'{'", '{n,plural,other{#', '{n,select,a{}', '{n,date,::y}', 'x'],
  },
  {
    name: 'runty',
    syntax: runty(),
    sample: ['{$gt(%n,1)?{%xs}}{%gone}', '1,2'],
    nested: (depth) => '{%n?'.repeat(depth) + '}'.repeat(depth),
    faulty: ['{x} {%n?{%a b}} {} {%a} {%n?', 4],
    tokens: '{ } {%xs {%n? %n %f ? : , ( ) )} {$rpt( $rpl( $get( $$( $slc( $fix( $pl( \\ . 9',
    floods: ['{%a}', '{', '{%a?', '{$up(', '\\', '{$cat(,'],
  },
  {
    name: 'shell',
    syntax: shell(),
    sample: ['${gone:-$n}${n?}$gone', '22'],
    nested: (depth) => '${gone:-'.repeat(depth) + '}'.repeat(depth),
    faulty: ['${} ${n:-${1}} ${a/b} $a ${n', 4],
    tokens: '$ ${ ${n ${gone $xs { } :- - :+ + :? ? ! :',
    floods: ['$a', '${', '${a-', '$$', '{'],
  },
  {
    name: 'placeholders',
    syntax: placeholders({ argument: ':', fallback: '=', ignoreCase: true }),
    sample: ['{N} {gone=x} {gone}', '2 x {gone}'],
    nested: (depth) => `{${'a.'.repeat(depth - 1)}a}`,
    faulty: ['{} { {a}', 0],
    tokens: `{ } {n {xs . [ ] [" "] ' \\ = : - upper 0`,
    floods: ['{a}', '{', '{a=', '{a["', `{a['{a["`, '\\', '{a-', '{ '],
  },
];
const data = { a: '<', n: 2, xs: [1, 2], f: (text) => text };
const partials = { p: '  {{$b}}\n x\n{{/b}}{{#xs}}{{$b}}{{/b}}{{/xs}}' };

/** Reads as `check` does: a report returns. */
function readOn(syntax, source) {
  const reports = [];
  const body = syntax.read(source, {
    functionNames: () => [],
    report: (reason, span) => reports.push({ reason, ...span }),
    nest() {},
    count() {},
    pipes: (value) => value,
  });
  return { reports, body };
}

function spansIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return [...('start' in value ? [value] : []), ...Object.values(value).flatMap(spansIn)];
}

function expectOutputOrError(action) {
  try {
    expect(action()).toBeTypeOf('string');
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    // A cause would be a fault of the reader's own, caught and dressed up by the engine.
    expect(error.cause).toBeUndefined();
  }
}

describe.each(readers)('$name', ({ syntax, sample: [sample, output], nested, faulty, tokens, floods }) => {
  const token = fc.constantFrom(...tokens.split(' '), ' ', '\n', 'a');
  const anySource = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(token, { maxLength: 14 }).map((items) => items.join('')),
  );

  test('it brings the functions that it needs', () => {
    expect(core.render(sample, data, { syntax })).toEqual(output);
  });

  test('a stored AST keeps its defaults', () => {
    expect(load(JSON.parse(JSON.stringify(parse(sample, { syntax }))), { syntax })(data)).toEqual(output);
  });

  test('nesting is allowed up to the depth limit', () => {
    const options = { syntax, limits: { depth: 5 } };
    expect(compile(nested(5), options)(data)).toBeTypeOf('string');
    expect(errorOf(() => compile(nested(6), options)).code).toBe('limit');
    const deep = errorOf(() => compile(nested(100_000), { syntax }));
    expect([deep.code, deep.cause]).toEqual(['limit', undefined]);
  });

  test('it reports each mistake and reads on', () => {
    const { reports, body } = readOn(syntax, faulty[0]);
    expect(reports).toHaveLength(faulty[1]);
    expect(spansIn(body)).toContainEqual(expect.objectContaining({ type: 'variable', name: 'a' }));
  });

  test('any source gives output or a TemplateError', () => {
    const renders = (source) => expectOutputOrError(() => render(source, data, { syntax, partials }));
    fc.assert(fc.property(anySource, renders), { numRuns: 10 * fc.readConfigureGlobal().numRuns });
  });

  test('recovery ends, and every span lies inside the source', () => {
    fc.assert(
      fc.property(anySource, (source) =>
        spansIn(readOn(syntax, source)).every(({ start, end }) => 0 <= start && start <= end && end <= source.length),
      ),
      { numRuns: 10 * fc.readConfigureGlobal().numRuns },
    );
  });

  // Quadratic reading of these would outlast the time-out by far.
  test.each(floods)('a flood of %j ends', (unit) => {
    expectOutputOrError(() => compile(unit.repeat(1_000_000 / unit.length), { syntax })(data));
  });
});
