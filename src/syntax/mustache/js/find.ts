// How mustache.js finds the value of a name.
import type { Context } from '../../../values/contract';
import { isObject, isPlain } from '../../../values/kinds';
import { textSize } from '../../../values/size';
import { characterOf } from '../../javascript';

/** A name that is there, though its value may be `undefined`. */
interface Found {
  value: unknown;
}

/** The guarded read would call this function with its holder for `this`. It allows the same holders. */
function functionIn(holder: unknown, key: string): unknown {
  const value = isPlain(holder) && !('$$typeof' in holder) && Object.getOwnPropertyDescriptor(holder, key)?.value;
  return typeof value === 'function' ? value : undefined;
}

function entryOf(context: Context, holder: unknown, key: string): Found | undefined {
  const value = functionIn(holder, key) ?? characterOf(holder, key) ?? context.read(holder, key);
  return value !== undefined || (isObject(holder) && Object.hasOwn(holder, key)) ? { value } : undefined;
}

/** The nearest holder that has the whole of a path, where the specification asks only for its first key. */
function findPath(context: Context, holders: readonly unknown[], keys: readonly string[]): Found | undefined {
  let otherwise: Found | undefined;
  for (const holder of holders) {
    // Text has a length and characters only further along a path.
    let found: Found | undefined = keys.length > 1 || typeof holder !== 'string' ? { value: holder } : undefined;
    for (let index = 0; found && index < keys.length; index++) {
      // A function on the way is not called, as the engine's look-up would do if this found nothing.
      if (index && typeof found.value === 'function') otherwise = { value: undefined };
      found = entryOf(context, found.value, keys[index] as string);
    }
    if (found) return found;
  }
  return otherwise;
}

/** `holders` are the values of the sections around the name, innermost first, and then the data. */
export function find(
  context: Context,
  holders: readonly unknown[],
  name: string,
  dottedKeys: boolean,
): Found | undefined {
  const keys = name.indexOf('.') > 0 ? name.split('.') : [name];
  context.charge(holders.length + keys.length + textSize(name));
  if (name === '.') return { value: holders[0] };
  return findPath(context, holders, keys) ?? (dottedKeys ? findPath(context, holders, [name]) : undefined);
}
