import { execFileSync } from 'node:child_process';
import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { render } from 'pipelet';
import { describe, expect, test } from 'vitest';
import { fails } from '../outcome';
import { renders } from '../table';

const special = fc.constantFrom(...'<>&"\'`\\$;,=+-@#%?/ \t\n*(){}~|é😀', '&amp;', '</p>', '$(id)');
const values = fc.string({
  unit: fc.oneof({ weight: 4, arbitrary: special }, fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 })),
});

test('an HTML parser reads the value back, as text and in either kind of quoted attribute', () => {
  fc.assert(
    fc.property(values, (value) => {
      const { childNodes } = parseFragment(
        render(`<p a="{{ value }}" b='{{ value }}'>.{{ value }}</p>`, { value }, { escape: 'html' }),
      );
      expect(childNodes).toMatchObject([{ attrs: [{ value }, { value }], childNodes: [{ value: `.${value}` }] }]);
    }),
  );
});

test('JSON.parse reads the value back', () => {
  fc.assert(
    fc.property(fc.oneof(values, fc.string({ unit: 'binary' })), (value) => {
      expect(JSON.parse(render('{"a":"{{ value }}"}', { value }, { escape: 'json' }))).toEqual({ a: value });
    }),
  );
});

test('URL reads the value back, in the path and in the query', () => {
  fc.assert(
    fc.property(values, (value) => {
      const url = new URL(render('https://example.com/x{{ value }}?q={{ value }}', { value }, { escape: 'url' }));
      expect([decodeURIComponent(url.pathname), [...url.searchParams], url.hash]).toEqual([
        `/x${value}`,
        [['q', value]],
        '',
      ]);
    }),
  );
});

test('sh reads each value back as one word', () => {
  const words = [...fc.sample(values, 200), '', null, "'".repeat(20_000)];
  const script = render(`printf '%s\\0'{{#each words as word}} {{ word }}{{/each}}`, { words }, { escape: 'shell' });
  expect(execFileSync('sh', { input: script, encoding: 'utf8' }).split('\0').slice(0, -1)).toEqual(
    words.map((word) => word ?? ''),
  );
});

test('a CSV parser reads the value back as one field, which is never a formula', () => {
  fc.assert(
    fc.property(values, (value) => {
      const rows = parseCsv(render('a,{{ value }},b\r\n', { value }, { escape: 'csv' }), {
        record_delimiter: ['\r\n', '\n'],
      });
      expect(rows).toEqual([
        ['a', expect.toBeOneOf(/^\s*[=+@-]|^\t/.test(value) ? [value, `'${value}`] : [value]), 'b'],
      ]);
      expect(rows[0][1]).not.toMatch(/^\s*([=+@]|-.*[^\d.,%e\p{Sc}+-])/su);
    }),
  );
});

describe('csv', () =>
  renders([
    ['{{ a }},{{ b }},{{ c | number }}', { a: -5.5, b: '-12', c: -1234.5 }, '-5.5,-12,"-1,234.5"', { escape: 'csv' }],
    ['{{ a }},{{ b }},{{ c }}', { a: '-1+2', b: '=A1', c: '\r=A1' }, `'-1+2,'=A1,"'\r=A1"`, { escape: 'csv' }],
    ['{{ -5 | currency:"USD" }}', {}, '-$5.00', { escape: 'csv' }],
    ['{{ list | join }}', { list: ['a', 'b'] }, '"a, b"', { escape: 'csv' }],
  ]));

describe('escaping applies once, to what is printed', () =>
  renders([
    [
      '{{ a | upper }} {{ a + "" + a }} {{ a | raw | upper }} {{ a | raw | default:1 }}',
      { a: '<' },
      '&lt; &lt;&lt; &lt; <',
      { escape: 'html' },
    ],
    ['{{ a }}{{ n }}', { a: 'x', n: 1 }, '[x][1]', { escape: (text) => `[${text}]` }],
    ['{{ a }}', { a: '\ud800' }, '%EF%BF%BD', { escape: 'url' }],
    ['{{ a }}', { a: '\0' }, fails('bad-value'), { escape: 'shell' }],
  ]));

test('a long value is escaped as a short one is', () => {
  const value = 'a😀"<'.repeat(30_000);
  expect(render('{{ value }}', { value }, { escape: 'url' })).toBe(encodeURIComponent(value));
  expect(render('"{{ value }}"', { value }, { escape: 'json' })).toBe(JSON.stringify(value));
  expect(parseCsv(render('{{ value }}', { value }, { escape: 'csv' }))).toEqual([[value]]);
});
