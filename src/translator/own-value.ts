// What a key rule reads of the data, before any message renders.
import { quote, TemplateError } from '../diagnostics/error';
import { hostFailure } from '../diagnostics/position';
import { isMap, isObject, isPlain } from '../values/kinds';

/** A value of the data, in any of the forms that data takes. */
export function ownValue(data: unknown, name: string): unknown {
  try {
    if (!isObject(data)) return typeof data === 'function' ? data(name) : undefined;
    // Most data is a record that lacks `ordinal`, and `in` tells it from a Map fastest.
    if (!Object.hasOwn(data, name)) return 'size' in data && isMap(data) ? data.get(name) : undefined;
    const value = (data as Record<string, unknown>)[name];
    return typeof value === 'function' && isPlain(data) ? value.call(data, data, name) : value;
  } catch (thrown) {
    throw thrown instanceof TemplateError ? thrown : hostFailure(thrown, `Reading ${quote(name)}`);
  }
}
