import fc from 'fast-check';
import { evaluate } from 'pipelet';
import { describe, expect, test } from 'vitest';
import { fails } from '../outcome';
import { renders } from '../table';

describe('case follows the locale, except in identifiers', () =>
  renders([
    [
      '{{ "ISPARTA" | lower }} {{ "izmir ili" | title }} {{ "API id" | snake }}',
      {},
      'ısparta İzmir İli api_id',
      { locale: 'tr' },
    ],
    [
      '{{ "έλα" | capitalize }} {{ "ßa" | capitalize }} {{ "თბილისი" | capitalize }}',
      {},
      'Έλα Ssa თბილისი',
      { locale: 'el' },
    ],
    [
      '{{ "¿qué tal" | capitalize }} {{ "1st place" | capitalize }} {{ "𐐨a" | capitalize }}',
      {},
      '¿Qué tal 1st place 𐐀a',
    ],
    ['{{ "o’neil \'s 2nd mary-jane" | title }}', {}, "O’neil 'S 2nd Mary-Jane"],
    [
      '{{ a | camel }} {{ a | kebab }}',
      { a: "  user's XMLFile2Go__größe " },
      'usersXmlFile2GoGröße users-xml-file2-go-größe',
    ],
    ['{{ "हिंदी! ❤️ 4" | strip }}', {}, 'हिंदी4'],
  ]));

describe('shaping', () =>
  renders([
    [
      '{{ "abc" | truncate:0 }}|{{ "abc" | truncate:1 }}|{{ "abcd" | truncate:2:"..." }}|{{ a | truncate:2 }}',
      { a: '👨‍👩‍👧e\u0301' },
      '|…|..|👨‍👩‍👧e\u0301',
    ],
    ['{{ "aaa" | replace:"aa":"$1" }} {{ 5 | padEnd:"3":"ab" }} {{ "long" | padStart:2 }}', {}, '$1a 5ab long'],
    ['{{ a | indent }}', { a: 'a\r\n\r\n b\n' }, '  a\r\n\r\n   b\n'],
    ['{{ "" | split:"," | length }} {{ "a,,b" | split:"," | length }} {{ "🇳🇴🇸🇪" | split:"" | length }}', {}, '0 3 2'],
    ['[{{ a | prefix:"x" }}{{ a | upper }}{{ a | repeat:2 }}] {{ concat(a, "b") }}', { a: null }, '[] b'],
    ['{{ "a" | repeat:1.5 }}', {}, fails('bad-argument')],
    ['{{ "a" | padStart:n }}', { n: 'wide' }, fails('bad-argument')],
    ['{{ "a" | replace:"":"b" }}', {}, fails('bad-argument')],
    ['{{ a | upper }}', { a: {} }, fails('bad-value')],
  ]));

test('graphemes are those of Intl.Segmenter, in texts of any length', () => {
  const unit = fc.constantFrom(
    'a',
    '\r',
    '\n',
    '\u0301',
    '🇳',
    '🇴',
    '👩',
    '\u200d',
    '\ufe0f',
    'क',
    '्',
    '한',
    '\u0301'.repeat(150),
  );
  const segmenter = new Intl.Segmenter('en');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 150, size: 'max' }), fc.integer({ min: 1, max: 40 }), (text, n) => {
      const expected = Array.from(segmenter.segment(text), ({ segment }) => segment);
      expect(evaluate('text | split:""', { text })).toEqual(expected);
      expect(evaluate('text | truncate:n', { text, n })).toBe(
        expected.length > n ? `${expected.slice(0, n - 1).join('')}…` : text,
      );
    }),
  );
});
