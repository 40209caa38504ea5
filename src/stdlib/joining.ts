import { fail } from '../diagnostics/error';
import { BoundedCache } from '../values/cache';
import { contextual, prepared } from '../values/contract';
import { isObject } from '../values/kinds';
import { isSafe } from '../values/safe';
import { toText } from '../values/text';
import type { Printable } from './arguments';
import { build, chooseLocale, givenOptions, keyOf, keyOfOptions, type Options } from './intl/options';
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

/**
 * Joins a list as the locale does in a sentence, leaving out empty items. It takes `"and"` (the default) or `"or"`;
 * and by name `locale`, `type` and `style`, as in Intl.ListFormat. In parts, objects stay objects.
 *
 * @example {{ ["tea", "milk", "jam"] | list }} → tea, milk, and jam
 * @example {{ ["tea", "milk"] | list:"or" }} → tea or milk
 */
export const list = /* @__PURE__ */ prepared(
  (settings, word?: string, named: Options = {}) => {
    if (word !== undefined && word !== 'and' && word !== 'or') fail('bad-argument', 'Expected "and" or "or".');
    const key = settings.locale + keyOf(word) + keyOfOptions(named);
    const options = { type: word === 'or' ? 'disjunction' : 'conjunction', ...givenOptions(named) };
    const format =
      formats.get(key) ??
      formats.set(key, build(settings, Intl.ListFormat, chooseLocale(settings, named.locale), options));
    return (value: Items): unknown => {
      const items = itemsOf(value, settings)
        .map(partOf)
        .filter((item) => item !== '');
      // Some languages choose the last word by the item that follows it, so texts are passed as they are.
      const texts = items.map((item) => (typeof item === 'string' ? item : '_'));
      const length = texts.reduce((total, text) => total + text.length, 0);
      settings.reserve(length);
      // Intl takes time that grows faster than the list.
      settings.charge(20 + length + items.length * (10 + (items.length >> 5) + (length >> 10)));
      let index = 0;
      return format.formatToParts(texts).map((part) => (part.type === 'element' ? items[index++] : part.value));
    };
  },
  { takes: ['list', 'text?'], named: ['locale', 'type', 'style'], returns: 'parts' },
);
