import { fail, quote } from '../../diagnostics/error';
import { define } from '../../node/documents/document';
import { asWritten } from '../../node/documents/numbers';
import { describe, isObject, isPlain } from '../../values/kinds';

// Nothing here changes its arguments: YAML aliases share objects, and a module may freeze its own.
// Only own properties are read and written, so `__proto__` and `constructor` are keys like any other.

const own = (holder: object, key: string): unknown =>
  Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined;

/** Objects merge key by key; anything else, a list too, is replaced. `endless` is called if both hold themselves. */
export function merge(first: unknown, second: unknown, endless: () => never): unknown {
  const open: [object, object][] = [];
  const mergeValues = (earlier: unknown, later: unknown): unknown => {
    if (!isPlain(earlier) || !isPlain(later) || earlier === later) return later;
    if (open.some((pair) => pair[0] === earlier && pair[1] === later)) endless();
    open.push([earlier, later]);
    const merged = { ...earlier };
    for (const [key, value] of Object.entries(later)) define(merged, key, mergeValues(own(earlier, key), value));
    open.pop();
    return merged;
  };
  return mergeValues(first, second);
}

function settingValue(text: string): unknown {
  // As text, "false" would pass every test.
  return text === 'true' ? true : text === 'false' ? false : asWritten(text);
}

/** Applies one `--set path=value`. The path is like `a.b[0].c`, and `\.` is a dot within a key. */
export function applySetting(data: unknown, setting: string): unknown {
  const refuse = (reason: string) => fail('bad-option', `Cannot use --set ${quote(setting)}. ${reason}`);
  const equals = setting.indexOf('=');
  if (equals < 0) refuse('Write path=value, such as user.name=Ida.');
  const keys = setting
    .slice(0, equals)
    .replace(/^\[(\d+)\]/, '$1')
    .replace(/\[(\d+)\]/g, '.$1')
    .split(/(?<!\\)\./)
    .map((key) => key.replaceAll('\\.', '.').trim());
  if (keys.includes('')) refuse('The path has an empty name.');

  const assign = (current: unknown, depth: number): unknown => {
    const key = keys[depth];
    if (key === undefined) return settingValue(setting.slice(equals + 1));
    const holder = current ?? (key === '0' ? [] : {});
    const where = depth ? quote(keys.slice(0, depth).join('.')) : 'The data';
    if (Array.isArray(holder)) {
      if (!/^(0|[1-9]\d*)$/.test(key) || Number(key) > holder.length) {
        refuse(`${where} is a list, so the position must be from 0 to ${holder.length}.`);
      }
    } else if (!isPlain(holder)) {
      refuse(`${where} is ${isObject(holder) ? 'not a plain object' : describe(holder)}, so it takes no keys.`);
    }
    const copy = Array.isArray(holder) ? [...holder] : { ...holder };
    define(copy, key, assign(own(copy, key), depth + 1));
    return copy;
  };
  return assign(data, 0);
}
