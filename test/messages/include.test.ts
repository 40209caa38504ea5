import { contextual, parse } from 'pipelet';
import { createMessages, loadMessages } from 'pipelet/messages';
import { mustache } from 'pipelet/syntax';
import { describe, expect, test } from 'vitest';

const failure = (code, text = '') => expect.objectContaining({ code, message: expect.stringContaining(text) });
const english = (en, options = {}) => createMessages({ en }, options);

function reporting(catalogs, options = {}) {
  const seen = [];
  const onFailure = ({ code }, { key, locale }) => seen.push(`${code} ${locale}/${key}`);
  return { seen, t: createMessages(catalogs, { locale: 'pl', fallback: 'en', onFailure, ...options }) };
}

describe('a message in a message', () => {
  const seats = { seat_one: '{{ count }} seat', seat_other: '{{ count }} seats' };

  test('sees the data, and gives way to a partial', () => {
    const t = english({ a: '{{> shop.name}}!', shop: { name: "{{ who }}'s" } }, { escape: 'html' });
    expect(t('a', { who: '<' })).toBe("&lt;'s!");
    expect(t.with({ partials: { 'shop.name': 'P {{> seat}}' } }).add({ en: seats })('a', { count: 1 })).toBe(
      'P 1 seat!',
    );
  });

  test('chooses its form by the count in the data, an argument or a loop', () => {
    const t = english({ ...seats, a: '{{> seat}}, {{> seat count=n + 1}}{{#each all as count}}, {{> seat}}{{/each}}' });
    expect(t('a', { count: 1, n: 1, all: [1, 3] })).toBe('1 seat, 2 seats, 1 seat, 3 seats');
    expect(() => t('a')).toThrow(failure('missing-value', 'Add "count"'));
  });

  test("is looked for from the reader's language, and rendered in its own", () => {
    const where = contextual(({ locale }) => locale);
    const t = createMessages(
      {
        en: { ...seats, n: '{{ 1.5 | number }} {{ where() }} {{> word}}', word: 'word' },
        ru: { a: '{{ where() }} {{> seat count=21}} {{> n}} {{ where() }}', word: 'слово' },
      },
      { locale: 'ru', fallback: 'en', functions: { where } },
    );
    expect(t('a')).toBe('ru 21 seats 1.5 en слово ru');
  });

  test('keeps objects in parts, also inside a wrapper', () => {
    const icon = {};
    const t = english({ a: 'x{{> b}}{{#link}}{{> b}}{{/link}}', b: '({{ icon }}{{ n }})' });
    const data = { icon, n: 1, link: (body) => ({ body }) };
    expect(t.parts('a', data)).toEqual(['x(', icon, '1)', { body: ['(', icon, '1)'] }]);
    expect(english({ a: '{{> b}}!', b: '{{ n }}{{ n }}' }).parts('a', data, { merge: false })).toEqual([1, 1, '!']);
  });

  test('may be a layout, and ends its line as a partial does', () => {
    const t = english({
      a: '1{{#> frame}}{{ x }}{{/frame}}2',
      frame: '[{{> @body}}]',
      b: '{{> c}}\n{{> d}}\n.',
      c: 'c',
      d: 'd\n',
    });
    expect([t('a', { x: 'x' }), t('b')]).toEqual(['1[x]2', 'c\nd\n.']);
  });

  test('works in stored ASTs, and in Mustache, where an unknown one is empty', () => {
    const en = { a: parse('{{> b count=2}}'), b_other: parse('{{ count }}s') };
    expect(loadMessages({ en: JSON.parse(JSON.stringify(en)) })('a')).toBe('2s');
    expect(english({ a: '{{> b}}{{> c}}', b: 'B' }, { syntax: mustache() })('a')).toBe('B');
  });

  test('errors name the message at fault', () => {
    const t = english({ a: '{{> bran}}', b: '{{> brand}}', brand: '\n{{ x }}' });
    expect(() => t('a')).toThrow(failure('unknown-partial', 'Did you mean "brand"?'));
    expect(() => t('b')).toThrow(failure('missing-value', 'en/brand:2:4'));
  });

  test('falls back by itself, and leaves nothing of a failed try', () => {
    const { t, seen } = reporting({ en: { b: 'B', c: '{{ x }}' }, pl: { a: '({{> b}} {{> c}})', b: 'half {{ x }}' } });
    expect([t('a'), seen]).toEqual(['(B c)', ['missing-value pl/b', 'missing-value en/c']]);
  });

  test('an unknown one fails the message that names it', () => {
    const { t, seen } = reporting({ en: { a: 'A' }, pl: { a: '{{> marka}}' } });
    expect([t('a'), seen]).toEqual(['A', ['unknown-partial pl/a']]);
  });
});

describe('a circle', () => {
  test('is an error that names it, while a message may come back to itself and end', () => {
    const t = english({
      top: '{{> a}}',
      a: '{{> b}}',
      b: '{{> a}}',
      down: '{{ n }}{{#if n}}{{> down n=n - 1}}{{/if}}',
    });
    expect(() => t('top')).toThrow(failure('limit', 'en/a > en/b > en/a'));
    expect(t('down', { n: 5 })).toBe('543210');
  });

  test('gives way to the next language, and last to the key', () => {
    const { t, seen } = reporting({
      en: { a: 'A {{> b}}', b: 'B' },
      pl: { a: 'x{{> b}}', b: 'y{{> a}}', c: 'z{{> c}}' },
    });
    expect([t('a'), t('c'), seen]).toEqual(['A B', 'c', ['limit pl/a', 'limit pl/b', 'limit pl/c']]);
  });

  test('messages that double each other share one budget of steps', () => {
    const en = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`m${n}`, `{{> m${n + 1}}}`.repeat(2)]));
    const catalogs = { en: { ...en, m40: '' } };
    const limits = { steps: 20_000 };
    expect(() => createMessages(catalogs, { limits })('m0')).toThrow(failure('limit', 'steps'));
    const { t, seen } = reporting(catalogs, { limits });
    expect([t('m0'), seen]).toEqual(['m0', ['limit en/m0']]);
  });
});
