import { describe, expect, it } from 'vitest';
import { migrated } from './page';
import { peers } from './peers';

describe('the differences that docs/migrating.md states', () => {
  it.each([
    ['template-str', '[a-]', { 'a-': 1 }, '1', '[a-]'],
    ['string-interpolation-js', ':a.json :a-x', { a: 1 }, '1.json 1-x', ':a.json :a-x'],
    ['template-file', '{{#list}}{{this}}{{/list}}', { list: [1, 2] }, '1\n2', '12'],
    ['template-file', '{{list[0]}}/{{list.0}}', { list: [1] }, '1/1', '/1'],
    ['template-file', '{{f}}', { f: () => '{{n}}', n: 1 }, '{{n}}', '1'],
    ['micromustache', '{{a[b]}} {{a["b"]}}', { a: { b: 1 } }, '1 1', '{{a[b]}} 1'],
    ['micromustache', 'C:\\{{a}} C:\\\\{{a}}', { a: 1 }, 'C:\\1 C:\\\\1', 'C:{{a}} C:\\1'],
  ])('%s renders %j in another way', (library, source, data, theirs, ours) => {
    expect(peers[library](source, data)).toBe(theirs);
    expect(migrated(library, source, data)).toBe(ours);
  });

  it.each([
    ['cantinflas', '{{#a}}open{{/a}}', { a: {} }, 'open'],
    ['cantinflas', '{{no}}', { no: false }, 'false'],
    ['cantinflas', '{{#f}}\n  a\n{{/f}}', { f: (text) => `<${text}>` }, '<\n  a\n>'],
    ['templater.js', '{{#if (a && b)}}\nyes\n{{/if}}\n{{#if (list)}}no{{/if}}', { a: 1, b: 1, list: [] }, 'yes\n'],
    ['template-str', '[a-] [a] [b]', { 'a-': 1 }, '[a-] 2 n/a', { globals: { a: 2 }, missing: () => 'n/a' }],
    ['@ryanmorr/stache', '{{if a}}\n  {{a}}\n{{/if}}', { a: 1 }, [['  ', '\n'], [1]]],
    [
      '@ryanmorr/stache',
      '\n{{a}}\n{{a}}\n',
      { a: 1 },
      [
        ['\n', '\n', '\n'],
        [1, 1],
      ],
    ],
    ['ez-string', '{1}{0}', ['a', 'b'], 'ba'],
    ['parsnip-kit', '<{a}>', { a: null }, '<>'],
    ['@jmcantrell/template-dialect', '<${a=x}>', { a: '' }, '<>'],
    ['typed-string-interpolation', '', { unused: 1 }, []],
    ['@marianmeres/interpolate', '${a-b} ${C:-${D}}', { 'a-b': 'key', D: 'd' }, 'b d'],
    [
      '@nlib/template-string',
      '[kinds]',
      { a: () => 1, kinds: ({ a, b }) => `${typeof a} ${b}` },
      'function undefined',
      { globals: { b: 1 } },
    ],
    ['@js-utility/template-engine', '{{ sum:row.a:1 }} {{ abs:-2 }} {{ concat "a":"b" }}', { row: { a: 1 } }, '2 2 ab'],
    ['@js-utility/template-engine', '{{ n | currency "US":0 }} {{ "é!" | strip }}', { n: 1.2 }, '$1 é'],
    ['@js-utility/template-engine', '{{ day | date "EEEE YYYY-MM-DD" }}', { day: '2031-05-17' }, 'Saturday 2031-05-17'],
  ])('the row of %s renders %j as it says', (library, source, data, output, options = {}) => {
    expect(migrated(library, source, data, options)).toEqual(output);
  });

  it.each([
    ['templater.js', '{{#if (a, b)}}{{/if}}', 'syntax'],
    ['@marianmeres/interpolate', '${a.b}', 'syntax'],
    ['@marianmeres/interpolate', '${a', 'syntax'],
    ['string-template-parser', '${name|nothing}', 'unknown-function'],
    ['string-template-parser', '${name', 'syntax'],
    ['@beppobert/ts-template', '{{name#string}}', 'syntax'],
    ['@js-utility/template-engine', '{{ sum count:1 }}', 'syntax'],
    ['@ryanmorr/stache', '{{name.trim()}}', 'syntax'],
    ['micromustache', '{{tags}}', 'bad-value'],
    ['termfx', '<<$other>>', 'missing-value'],
  ])('the row of %s refuses %j', (library, source, code) => {
    expect(() => migrated(library, source)).toThrow(expect.objectContaining({ code }));
  });
});
