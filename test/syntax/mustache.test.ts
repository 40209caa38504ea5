import fc from 'fast-check';
import Mustache from 'mustache';
import { compile, render, renderAsync, variables } from 'pipelet';
import { mustache } from 'pipelet/syntax';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../outcome';
import { blamed } from './blamed';

const syntax = mustache();
const run = (source, data = {}, options = {}) => render(source, data, { syntax, ...options });

describe('names', () => {
  test.each([
    ['{{#xs}}{{@index}}{{this}}{{#@first}}!{{/@first}}{{^@last}},{{/@last}}{{/xs}}', { xs: ['a', 'b'] }, '0a!,1b'],
    ['{{#xs}}{{#on}}{{@index}}{{/on}}{{/xs}}', { xs: [{ on: false }, { on: true }] }, '1'],
    ['{{#a}}{{this.n}}|{{n}}{{/a}}', { a: {}, n: 1 }, '|1'],
    ['{{who?}} {{first-name}} {{a b}} {{xs.1}}', { 'who?': 1, 'first-name': 2, 'a b': 3, xs: [0, 4] }, '1 2 3 4'],
    ['{{ #a }}x{{ /a }}', { a: true }, 'x'],
    ['{{constructor}}{{a.__proto__}}{{#toString}}x{{/toString}}', { a: {} }, ''],
  ])('%s', (source, data, expected) => {
    expect(run(source, data)).toBe(expected);
  });

  test('dottedKeys finds a key with dots when the path finds nothing', () => {
    const options = { syntax: mustache({ dottedKeys: true }) };
    expect(run('{{a.b}} {{#a.b}}{{.}}{{/a.b}}', { 'a.b': 1 }, options)).toBe('1 1');
    expect(run('{{a.b}}', { 'a.b': 1, a: { b: 2 } }, options)).toBe('2');
    expect(run('{{a.b}}', { 'a.b': 1 })).toBe('');
  });

  test('options override the defaults', () => {
    expect(run('{{a}}', { a: '<' }, { escape: false })).toBe('<');
    expect(run('{{ a.b }}', {}, { missing: (path) => `[${path}]` })).toBe('[a.b]');
    expect(errorOf(() => run('{{a}}', {}, { missing: 'error' })).code).toBe('missing-value');
    expect(run('<%a%>{{a}}<%>p%>', { a: 1 }, { delimiters: ['<%', '%>'], partials: { p: '<%{a}%>' } })).toBe('1{{a}}1');
  });

  test('delimiters can be set to themselves', () => {
    expect(run('{{={{ }}=}}{{a}}', { a: 1 })).toBe('1');
  });

  test('parts and promises work', async () => {
    const icon = {};
    expect(compile('a{{icon}}', { syntax }).parts({ icon })).toEqual(['a', icon]);
    const data = { xs: Promise.resolve([{ n: Promise.resolve(1) }]) };
    expect(await renderAsync(compile('{{#xs}}{{n}}{{/xs}}', { syntax }), data)).toBe('1');
  });
});

describe('pipes', () => {
  test.each([
    ['{{n | currency:"EUR"}}', '€2.00'],
    ['{{tag | upper}} {{{tag | upper}}} {{&tag|upper}}', '&lt;B&gt; <B> <B>'],
    ['{{#xs | sort}}{{.}}{{/xs}}', '123'],
    ['{{^xs | slice:0:0}}none{{/xs}}', 'none'],
    ['{{gone | default:"a|b"}}', 'a|b'],
  ])('%s', (source, expected) => {
    expect(run(source, { n: 2, tag: '<b>', xs: [3, 1, 2] })).toBe(expected);
  });

  test('an unknown formatter is blamed where it stands', () => {
    const source = 'a\n{{n | curency}}';
    const error = errorOf(() => run(source));
    expect([error.code, error.line, blamed(source, error)]).toEqual(['unknown-function', 2, 'curency']);
  });
});

describe('lambdas', () => {
  test.each([
    ['a result is rendered', '{{f}}', { f: () => '{{n}}!', n: 1 }, '1!'],
    ['a result is escaped unless raw', '{{f}}{{{f}}}', { f: () => '>' }, '&gt;>'],
    ['a printed result has the default delimiters', '{{=| |=}}|&f|', { f: () => '|n|{{n}}', n: 1 }, '|n|1'],
    ['a section gives its unrendered text', '{{#f}}{{n}}{{/f}}', { f: (raw) => `${raw.length}`, n: 1 }, '5'],
    ['a section result is rendered', '{{#f}}-{{/f}}', { f: (raw) => `<${raw}{{n}}${raw}>`, n: 1 }, '<-1->'],
    ['a section result has the current delimiters', '{{=| |=}}|#f||/f|', { f: () => '{{n}}|n|', n: 1 }, '{{n}}1'],
    ['a lambda is not a context', '{{#a}}{{#f}}{{/f}}{{/a}}', { a: 'x', f: () => '{{.}}' }, 'x'],
    ['values in a result are not rendered again', '{{#f}}{{/f}}', { f: () => '{{a}}', a: '{{b}}', b: 1 }, '{{b}}'],
    ['a lambda is true to an inverted section', '{{^f}}x{{/f}}', { f: () => false }, ''],
    ['a result that is not text is the value', '{{#f}}{{.}}{{/f}}', { f: () => [1, 2] }, '12'],
    ['a lambda may end a path', '{{#a.f}}x{{/a.f}}', { a: { f: (raw) => raw + raw } }, 'xx'],
  ])('%s', (_behaviour, source, data, expected) => {
    expect(run(source, data)).toBe(expected);
  });

  test('a lambda is called each time', () => {
    let calls = 0;
    expect(run('{{f}}{{{f}}}{{#f}}{{.}}{{/f}}', { f: () => ++calls })).toBe('123');
  });

  test('a result in an indented partial is indented', () => {
    const partials = { p: '{{#f}}a\nb{{/f}}\n{{#f}}\nc\n{{/f}}\n' };
    expect(run('  {{>p}}\n', { f: (raw) => raw }, { partials })).toBe('  a\n  b\n\n  c\n');
  });

  test('a block inside a lambda can be overridden', () => {
    const partials = { p: '{{#f}}{{$a}}default{{/a}}{{/f}}' };
    expect(run('{{<p}}{{$a}}mine{{/a}}{{/p}}', { f: (raw) => `*${raw}*` }, { partials })).toBe('*mine*');
  });
});

describe('partials', () => {
  test('indentation is as if each line of the partial had been indented', () => {
    const piece = fc.constantFrom('\n', '\r\n', ' ', 'x', '{{v}}', '{{!c}}', '{{>q}}');
    const pieces = fc.array(piece, { maxLength: 6 }).map((items) => items.join(''));
    const partial = fc.tuple(pieces, pieces, pieces).map(([a, b, c]) => `${a}{{#xs}}${b}{{/xs}}${c}`);
    const data = { v: '1\n2', xs: [1, 2] };
    fc.assert(
      fc.property(partial, (p) => {
        const partials = { p, q: 'q\n{{v}}\n' };
        const indented = `\t ${p.replace(/\n(?!$)/g, '\n\t ')}`;
        expect(run('\t {{>p}}', data, { partials })).toBe(run(indented, data, { partials }));
      }),
    );
  });

  test('an error in an indented partial has its true column', () => {
    const error = errorOf(() => run('    {{>p}}', { a: {} }, { partials: { p: 'x\n{{a}}' } }));
    expect([error.code, error.line, error.column]).toEqual(['bad-value', 2, 1]);
  });
});

describe('inheritance', () => {
  const partials = {
    page: '{{$title}}?{{/title}}:{{$body}}{{/body}}',
    card: '[{{$title}}?{{/title}}]',
    outer: '{{>card}}',
    list: '<ul>\n  {{$items}}{{/items}}\n</ul>',
  };

  test.each([
    ['a parent may be dynamic', '{{<*which}}{{$title}}T{{/title}}{{/*which}}', '[T]'],
    ['overrides pass through a plain partial', '{{<outer}}{{$title}}T{{/title}}{{/outer}}', '[T]'],
    [
      'a parent inside a block has its own overrides',
      '{{<page}}{{$title}}P{{/title}}{{$body}}{{<card}}{{$title}}C{{/title}}{{/card}}{{/body}}{{/page}}',
      'P:[C]',
    ],
    ['a block does not override itself', '{{<card}}{{$title}}a{{$title}}b{{/title}}{{/title}}{{/card}}', '[ab]'],
    ['a block keeps its delimiters', '{{=| |=}}|<card||$title||which|{{x}}|/title||/card|', '[card{{x}}]'],
    ['an inline block keeps its blanks', '{{<card}}{{$title}} {{! c }} {{/title}}{{/card}}', '[  ]'],
    [
      'a block that starts with a section is indented once',
      '{{<list}}{{$items}}\n {{#xs}}\n <li>\n {{/xs}}\n{{/items}}{{/list}}',
      '<ul>\n  <li>\n  <li>\n\n</ul>',
    ],
  ])('%s', (_behaviour, source, expected) => {
    expect(run(source, { which: 'card', xs: [1, 2] }, { partials })).toBe(expected);
  });

  test('a mistake in an overriding block is found when compiling', () => {
    expect(errorOf(() => compile('{{<card}}{{$title}}\n{{a | }}{{/title}}{{/card}}', { syntax })).line).toBe(2);
  });
});

describe('limits', () => {
  const wide = ' '.repeat(200_000);
  const bigBlock = `{{<p}}{{$a}}${wide}x{{/a}}{{/p}}`;

  test.each([
    ['a partial that includes itself', '{{>p}}', {}, { p: ' {{>p}}\n' }],
    ['a parent that extends itself', '{{>p}}', {}, { p: '{{<p}}{{$a}}x{{/a}}{{/p}}' }],
    ['a printed lambda that returns itself', '{{f}}', { f: () => '{{f}}' }, {}],
    ['a section lambda that returns itself', '{{#f}}{{/f}}', { f: () => '{{#f}}{{/f}}' }, {}],
    ['wide indentation of many lines', `${wide}{{>p}}`, {}, { p: '\n'.repeat(200_000) }],
    ['a large block used many times', bigBlock, {}, { p: '{{$a}}{{/a}}'.repeat(20_000) }],
    ['a large block passed to many parents', bigBlock, {}, { p: '{{<q}}{{$b}}{{/b}}{{/q}}'.repeat(20_000) }],
  ])('%s meets a limit', (_case, source, data, partials) => {
    expect(errorOf(() => run(source, data, { partials })).code).toBe('limit');
  });
});

describe('mistakes', () => {
  test.each([
    ['a {{b', '{{', /Add "}}"/],
    ['{{{a}} {{{b}}}', '{{{a}}', /End this tag with "}}}"/],
    ['{{ }}', '{{ }}', /no name/],
    ['x{{#a}}', '{{#a}}', /never closed/],
    ['x{{/a}}', '{{/a}}', /No section named "a"/],
    ['{{#a}}{{/b}}', '{{/b}}', /end of "a"/],
    ['{{#if a}}{{/if}}', '{{/if}}', /no helpers/],
    ['{{=a=}}', '{{=a=}}', /two delimiters/],
    ['{{=a b}}', '{{=a b}}', /End this tag with "=}}"/],
  ])('%s', (source, span, advice) => {
    const error = errorOf(() => compile(source, { syntax }));
    expect([error.code, blamed(source, error)]).toEqual(['syntax', span]);
    expect(error.message).toMatch(advice);
  });
});

test('generated templates render as mustache.js renders them', () => {
  const name = fc.constantFrom('word', 'no', 'yes', 'rows', 'inner', 'inner.word', 'gone', 'none');
  const { body } = fc.letrec((tie) => ({
    body: fc.array(tie('piece'), { maxLength: 5 }).map((pieces) => pieces.join('')),
    piece: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('\n', '\r\n', ' ', '\t', 'x', '{{word}}', '{{{word}}}', '{{inner.word}}', '{{n}}', 'y{{!c}}'),
      // mustache.js also drops a line that holds several tags, which the specification keeps.
      fc
        .tuple(
          fc.constantFrom('#', '^'),
          name,
          tie('body'),
          fc.constantFrom('.', '\n', '\n '),
          fc.constantFrom('.', ' \n'),
        )
        .map(
          ([sigil, key, inner, before, after]) =>
            `${before}{{${sigil}${key}}}${after}${inner}${before}{{/${key}}}${after}`,
        ),
    ),
  }));
  const data = { word: '<&>', no: false, yes: true, none: [], rows: [{ n: 0 }, { n: 1 }], inner: { word: 'in' } };
  fc.assert(fc.property(body, (source) => void expect(run(source, data)).toBe(Mustache.render(source, data))));
});

test.each([
  ['sections and comments', 'a\n  {{#on}}\n{{! note }}\nb\n  {{/on}}\nc'],
  ['an indented partial', 'a\n  {{>lines}}\nb'],
  ['an indented block', '{{<page}}\n{{$body}}\n    x\n\n    y\n{{/body}}\n{{/page}}\n'],
])('CR alone ends a line as LF and CRLF do: %s', (_case, source) => {
  const partials = { lines: 'x\n{{#on}}\ny\n{{/on}}\n', page: '<\n  {{$body}}\n\n  z\n  {{/body}}\n>' };
  const withEnd = (end) => {
    const changed = Object.entries(partials).map(([name, text]) => [name, text.replaceAll('\n', end)]);
    return run(source.replaceAll('\n', end), { on: true }, { partials: Object.fromEntries(changed) });
  };
  for (const end of ['\r', '\r\n']) expect(withEnd(end)).toBe(withEnd('\n').replaceAll('\n', end));
});

test('variables sees the names in an overriding block once it has the parent', () => {
  const source = '{{<page}}{{$title}}{{name}}{{/title}}{{/page}}';
  expect(variables(compile(source, { syntax, partials: { page: '{{$title}}{{/title}}' } }))).toEqual(['name']);
  expect(variables(compile(source, { syntax }))).toEqual([]);
});
