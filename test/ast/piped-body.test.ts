import fc from 'fast-check';
import { compile, renderAsync, safe } from 'pipelet';
import { strictHtml } from 'pipelet/html';
import { describe, expect, test } from 'vitest';
import { fails, outcomeOf } from '../outcome';
import { renders } from '../table';

const html = { escape: 'html' };

test('a body of one value gives what the pipe gives', () => {
  const calls = [
    'truncate:4',
    'truncate:4:y',
    'upper',
    'trim',
    'indent:y',
    'replace:"a":y',
    'padStart:6:y',
    'slice:1',
    'reverse',
    'prefix:y',
    'repeat:2',
    'json',
    'length',
    'urlEncode',
    'escape',
    'nl2br',
    'default:y',
  ];
  const texts = fc.string({ unit: fc.constantFrom(...`a '"<&,;\n\\é=`), minLength: 1 });
  const modes = fc.constantFrom('html', 'json', 'url', 'shell', 'csv', (text) => text.replaceAll(' ', '\\ '));
  fc.assert(
    fc.property(fc.constantFrom(...calls), modes, texts, texts, (call, mode, x, y) => {
      const outcome = (source) => outcomeOf(() => compile(source, { escape: mode })({ x, y }));
      expect(outcome(`{{#${call}}}{{ x }}{{/${call.split(':')[0]}}}`)).toEqual(outcome(`{{ x | ${call} }}`));
    }),
    { numRuns: 3 * fc.readConfigureGlobal().numRuns },
  );
});

describe('a body with text', () =>
  renders([
    ['{{#truncate:8}}Hi, {{#if x}}{{ x }}{{/if}}!{{/truncate}}', { x: 'A&B&C' }, 'Hi, A&amp;B…', html],
    ['{{#upper}}{{#truncate:3}}{{ x }}{{/truncate}}{{/upper}}', { x: 'a&bc' }, 'A&amp;…', html],
    ['{{#upper}}<b>{{ x }}</b>{{/upper}}', { x: 'a&b' }, '<B>A&amp;B</B>', html],
    ['{{#upper}}a\t{{ x }}{{/upper}}', { x: 'b\n' }, 'A\tB\\n', { escape: 'json' }],
    ['{{#trim}} <b>{{ x }}</b> {{/trim}}', { x: '<' }, '<b>&lt;</b>', html],
    ['{{#trim}}{{ x }}{{/trim}}', { x: safe(' <b> ') }, '<b>', html],
    ['{{#raw}}{{ x }}{{/raw}}', { x: '<' }, '&lt;', html],
    ['{{#escape}}<b>{{ x }}</b>{{/escape}}', { x: '&' }, '&lt;b&gt;&amp;&lt;/b&gt;', html],
    ['{{#upper}}<b>a</b>{{/upper}}', {}, '<B>A</B>', html],
    ['{{#upper}}hi&nbsp;{{ x }}{{/upper}}', { x: '&nbsp;' }, 'HI&nbsp;&amp;NBSP;', html],
    ['{{#upper}}a{{#if 1}}&middot;b{{/if}}{{/upper}}', {}, 'A&middot;B', { escape: strictHtml }],
    ['{{#lower}}A &rArr; B{{/lower}}', {}, 'a &rArr; b', html],
    ['{{#upper}}a&b;{{/upper}}', {}, 'A&B;', { escape: 'shell' }],
    ['{{#upper}}a&b;{{/upper}}', {}, 'A&B;'],
    ['{{#repeat:2}}ls {{ x }};{{/repeat}}', { x: "'" }, "ls ''\\''';ls ''\\''';", { escape: 'shell' }],
    ['{{#truncate:5}}<b>{{ x }}</b>{{/truncate}}', { x: '<' }, '<b><…'],
  ]));

test.each([
  ['{{#truncate:5}}<b>{{ x }}</b>{{/truncate}}', 'html'],
  ['{{#truncate:n}}<b>a</b>{{/truncate}}', 'html'],
  ['{{#truncate:5}}{{ x | raw }}{{/truncate}}', 'html'],
  ['{{#truncate:5}}{{> p}}{{/truncate}}', 'html'],
  ['{{#truncate:5}}{{#link}}a{{/link}}{{/truncate}}', 'html'],
  ['{{#upper}}{{#if a}}<b>{{ x }}{{/if}}{{/upper}}', 'html'],
  ['{{#slice:1}}"{{ x }}"{{/slice}}', 'json'],
  ['{{#truncate:9}}echo {{ x }}{{/truncate}}', 'shell'],
  ['{{#indent:2}}echo {{ x }}{{/indent}}', 'shell'],
  ['{{#suffix:y}}a,{{ x }}{{/suffix}}', 'csv'],
])('%s does not compile under %s', (source, mode) => {
  expect(outcomeOf(() => compile(source, { escape: mode }))).toEqual(fails('syntax'));
});

test('under strictHtml, markup is not cut even if it holds no value', () => {
  const source = '{{#truncate:8:""}}<a href="x">{{/truncate}}{{ x }}';
  expect(outcomeOf(() => compile(source, { escape: strictHtml }))).toEqual(fails('syntax'));
});

test('promises in such a body are waited for', async () => {
  const template = compile('{{#truncate:3}}{{ x }}{{/truncate}}', html);
  expect(await renderAsync(template, { x: Promise.resolve('<<<<') })).toBe('&lt;&lt;…');
});

describe("a function that came later leaves the body to the data's", () =>
  renders([
    ['{{#map:"a":1:2}}<b>{{ x }}</b>{{/map}}', { x: '<', map: (body) => `[${body}]` }, '[<b>&lt;</b>]', html],
    ['{{#duration}}{{ x }}{{/duration}}', { x: 60, duration: (body) => `${body}s` }, '60s'],
    ['{{#duration}}{{ x }}{{/duration}}', { x: 60, duration: 5 }, '1 minute'],
    ['{{#map}}x{{/map}}', {}, fails('bad-argument')],
    ['{{#upper}}x{{/upper}}', { upper: () => 'data' }, 'X'],
  ]));

describe('escape and nl2br', () =>
  renders([
    ['{{ x | escape | nl2br }}', { x: '<\r\r\n\n' }, '&lt;<br><br><br>', html],
    ['{{ x | escape | escape }} {{ x | raw | nl2br }}', { x: '<' }, '&lt; <', html],
    ['{{ x | escape }}', { x: '; ls' }, "'; ls'", { escape: 'shell' }],
    ['{{ x | nl2br }}', { x: '=1,2' }, `"'=1,2"`, { escape: 'csv' }],
  ]));

describe('csv', () => {
  const styles = [
    'number',
    'currency:"PLN"',
    'currency:"CHF"',
    'currency:"USD"',
    'currency:"AUD"',
    'percent',
    'compact',
    'unit:"kilometer-per-hour"',
  ];

  test.each(['en', 'de-CH', 'pl', 'fr', 'nl', 'tr', 'ja', 'pt-BR', 'hi', 'bn', 'en-ZA', 'ru'])(
    'leaves negative numbers in %s',
    (locale) => {
      for (const style of styles) {
        const source = `{{ -1234567.5 | ${style} }}`;
        expect(compile(source, { escape: 'csv', locale })().replaceAll('"', '')).toBe(compile(source, { locale })());
      }
    },
  );

  test.each(['-1+1', '-A1', '-$A$1', '-SUM(1)', "-2|cmd!'A'", '-1/A1', '-1*2', '-1&a', '-'])('guards %s', (x) => {
    expect(compile('{{ x }}', { escape: 'csv' })({ x })).toBe(`'${x}`);
  });
});
