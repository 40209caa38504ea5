import { describe, expect, it } from 'vitest';
import { migrated } from './page';
import { peers } from './peers';

const wrap = () => (raw, render) => `*${render(raw)}*`;

function own() {
  return this.n;
}

describe('the differences that docs/migrating.md states', () => {
  it.each([
    ['mustache', '{{a}}', { a: '/=`' }, '&#x2F;&#x3D;&#x60;', '/=`'],
    ['mustache', '{{#list}}{{own}}{{/list}}', { list: [{ n: 1 }], n: 2, own }, '1', '2'],
    ['mustache', '{{f}}', { f: () => '{{n}}', n: 1 }, '{{n}}', '1'],
    ['mustache', '{{#title}}body{{/title}}', { title: () => 'text' }, 'body', 'text'],
    ['mustache', '{{^ready}}no{{/ready}}', { ready: () => false }, 'no', ''],
    ['template-file', '{{#list}}{{this}}{{/list}}', { list: [1, 2] }, '1\n2', '12'],
    ['template-file', '{{list[0]}}/{{list.0}}', { list: [1] }, '1/1', '/1'],
    ['template-file', '{{f}}', { f: () => '{{n}}', n: 1 }, '{{n}}', '1'],
    ['micromustache', '{{a[b]}} {{a["b"]}}', { a: { b: 1 } }, '1 1', '{{a[b]}} 1'],
    ['micromustache', 'C:\\{{a}} C:\\\\{{a}}', { a: 1 }, 'C:\\1 C:\\\\1', 'C:{{a}} C:\\1'],
    ['i18next', '{{a}}', { a: '/', count: 2 }, '&#x2F;', '/'],
    ['i18next', '{{- count}}', { count: 2 }, '2', '-2'],
  ])('%s renders %j in another way', (library, source, data, theirs, ours) => {
    expect(peers[library](source, data)).toBe(theirs);
    expect(migrated(library, source, data)).toBe(ours);
  });

  it('a lambda in the two-step style of mustache.js is an error', () => {
    expect(peers.mustache('{{#wrap}}x{{/wrap}}', { wrap })).toBe('*x*');
    expect(() => migrated('mustache', '{{#wrap}}x{{/wrap}}', { wrap })).toThrow(/returns a function/);
  });

  it.each([
    ['cantinflas', '{{#a}}open{{/a}}', { a: {} }, 'open'],
    ['templater.js', '{{#if (a && b)}}\nyes\n{{/if}}\n{{#if (list)}}no{{/if}}', { a: 1, b: 1, list: [] }, 'yes\n'],
    ['template-str', '[a-] [a] [b]', { 'a-': 1 }, '[a-] 2 n/a', { globals: { a: 2 }, missing: () => 'n/a' }],
    ['@ryanmorr/stache', '{{if a}}\n  {{a}}\n{{/if}}', { a: 1 }, [['  ', '\n'], [1]]],
    ['ez-string', '{1}{0}', ['a', 'b'], 'ba'],
    ['string-interpolation-js', ':a.json :a-x', { a: 1 }, ':a.json :a-x'],
    ['parsnip-kit', '<{a}>', { a: null }, '<>'],
    ['@jmcantrell/template-dialect', '<${a=x}>', { a: '' }, '<>'],
    ['typed-string-interpolation', '', { unused: 1 }, ''],
    ['@marianmeres/interpolate', '${a-b} ${C:-${D}}', { 'a-b': 'key', D: 'd' }, 'b d'],
    ['string-template-parser', '${a|suffix:x}${a|suffix:"x"}', { a: 'a', x: '!' }, 'a!ax'],
    ['@beppobert/ts-template', '<{{name ?? ""}}>', {}, '<>'],
    ['@js-utility/template-engine', '{{ sum:row.a:1 }} {{ abs:-2 }} {{ concat "a":"b" }}', { row: { a: 1 } }, '2 2 ab'],
    ['@js-utility/template-engine', '{{ n | currency "US":0 }} {{ "é!" | strip }}', { n: 1.2 }, '$1 é'],
    ['@js-utility/template-engine', '{{ day | date "EEEE YYYY-MM-DD" }}', { day: '2031-05-17' }, 'Saturday 2031-05-17'],
    ['i18next', '{{a | raw}} $t(brand)', { a: '<', count: 2 }, '< $t(brand)'],
  ])('the row of %s renders %j as it says', (library, source, data, output, options = {}) => {
    expect(migrated(library, source, data, options)).toEqual(output);
  });

  it.each([
    ['templater.js', '{{#if (a, b)}}{{/if}}', 'syntax'],
    ['@marianmeres/interpolate', '${a.b}', 'syntax'],
    ['@marianmeres/interpolate', '${a', 'syntax'],
    ['string-template-parser', '${name|nothing}', 'unknown-function'],
    ['@beppobert/ts-template', '{{name#string}}', 'syntax'],
    ['@js-utility/template-engine', '{{ sum count:1 }}', 'syntax'],
    ['@ryanmorr/stache', '{{name.trim()}}', 'syntax'],
    ['micromustache', '{{tags}}', 'bad-value'],
    ['termfx', '<<$other>>', 'missing-value'],
    ['i18next', '{{count, number}}', 'syntax'],
    ['i18next', '{{- name}}', 'bad-value'],
  ])('the row of %s refuses %j', (library, source, code) => {
    expect(() => migrated(library, source)).toThrow(expect.objectContaining({ code }));
  });
});
