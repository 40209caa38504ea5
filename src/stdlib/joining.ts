import { fail } from '../diagnostics/error';
import { BoundedCache } from '../values/cache';
import type { Settings } from '../values/contract';
import { lacks } from '../values/host-intl';
import { isObject } from '../values/kinds';
import { isSafe, unwrap } from '../values/safe';
import { toText } from '../values/text';
import { type Printable, wholeNumber } from './arguments';
import { toForm } from './count-form';
import { contextual, prepared } from './define';
import { build, chooseLocale, givenOptions, keyOf, keyOfOptions, type Options } from './intl/options';
import { counterFor } from './intl/plural-rules';
import { type Items, itemsOf } from './items';

/** An item as a part: text, or an object that the output may keep. */
function partOf(item: unknown): unknown {
  return isObject(item) && !isSafe(item) ? item : toText(item);
}

/**
 * Joins a list, with ", " or the separator given. In parts, objects stay objects.
 *
 * @example {{ ["a", "b"] | join:"/" }} → a/b
 */
export const join = /* @__PURE__ */ contextual(
  (context, value: Items, separator: Printable = ', '): unknown => {
    const between = partOf(separator);
    const parts: unknown[] = [];
    for (const item of itemsOf(value, context)) {
      context.charge(2);
      if (parts.length) parts.push(between);
      parts.push(partOf(item));
    }
    return parts;
  },
  { takes: ['list', 'text?'], returns: 'parts' },
);

const formats = /* @__PURE__ */ new BoundedCache<string, Intl.ListFormat>(100);

function othersText(settings: Settings, more: unknown, locale: unknown): (left: number) => string {
  const form = toForm(settings, more);
  return (left) => {
    const printed = counterFor(settings, 'cardinal', locale, undefined).print(left, settings);
    settings.reserve(form.length * printed.length);
    return form.join(printed);
  };
}

/**
 * Joins a list as the locale does in a sentence, leaving out empty items. It takes `"and"` (the default) or `"or"`;
 * and by name `locale`, `type` and `style`, as in Intl.ListFormat. With `limit`, the further items give way to `more`: a
 * text in which `#` is their number ("+#" by default), or an item expression of it. In parts, objects stay objects.
 *
 * @example {{ ["tea", "milk", "jam"] | list }} → tea, milk, and jam
 * @example {{ ["tea", "milk"] | list:"or" }} → tea or milk
 * @example {{ ["a", "b", "c"] | list(limit=2, more=n => n | plural:"# other":"# others") }} → a, b, and 1 other
 */
export const list = /* @__PURE__ */ prepared(
  (settings, conjunction?: string, given: Options = {}) => {
    const word = unwrap(conjunction);
    if (word !== undefined && word !== 'and' && word !== 'or') fail('bad-argument', 'Expected "and" or "or".');
    const { limit, more, ...rest } = givenOptions(given);
    const named = Object.fromEntries(Object.entries(rest).map(([name, value]) => [name, unwrap(value)]));
    const key = settings.locale + keyOf(word) + keyOfOptions(named);
    const options = { type: word === 'or' ? 'disjunction' : 'conjunction', ...named };
    const format =
      formats.get(key) ??
      formats.set(key, build(settings, 'ListFormat', chooseLocale(settings, named.locale), options));
    if (more !== undefined && limit === undefined) fail('bad-argument', 'Add limit=…, after which "more" stands.');
    const most = limit === undefined ? Number.POSITIVE_INFINITY : wholeNumber(limit, 0);
    const others = typeof more === 'function' ? more : othersText(settings, more ?? '+#', named.locale);
    return (value: Items): unknown => {
      let items = itemsOf(value, settings)
        .map(partOf)
        .filter((item) => item !== '');
      if (items.length > most) {
        const last = others(items.length - most);
        if (last === undefined) return undefined;
        items = [...items.slice(0, most), partOf(last)].filter((item) => item !== '');
      }
      // Some languages choose the last word by the item that follows it, so texts are passed as they are.
      const texts = items.map((item) => (typeof item === 'string' ? item : '_'));
      const length = texts.reduce((total, text) => total + text.length, 0);
      settings.reserve(length);
      // Intl takes time that grows faster than the list.
      settings.charge(20 + length + items.length * (10 + (items.length >> 5) + (length >> 10)));
      let index = 0;
      const parts = format.formatToParts?.(texts) ?? lacks('ListFormat.formatToParts');
      return parts.map((part) => (part.type === 'element' ? items[index++] : part.value));
    };
  },
  { takes: ['list', 'text?'], named: ['locale', 'type', 'style', 'limit', 'more'], returns: 'parts' },
  { forms: true },
);
