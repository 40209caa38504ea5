// The operators, with what each makes of a value that is missing or `null`.
import { type ArithmeticOperator, calculate } from './arithmetic';
import { isTrue, order, type ReadInstant } from './compare';
import { rounded } from './fraction';
import { expected, isMap, isObject, isSet } from './kinds';
import { isAbsent, isGiven, Missing } from './missing';
import { asNumeric } from './numeric';
import type { Pay } from './ratio';
import { admit, type Reader, toKey } from './read';
import { unwrap } from './safe';
import { searchSize } from './size';
import { toText } from './text';

/** Whether a value passes a test. */
export function holds(value: unknown): boolean {
  return !(value instanceof Missing) && isTrue(value);
}

/** A missing operand is the result. As in SQL, `null` gives an unknown sum, and is neither less nor greater. */
function unknown(left: unknown, right: unknown, forNull: null | false): unknown {
  return isAbsent(left) ? left : isAbsent(right) ? right : forNull;
}

/** The meaning of `+ - * / %`. */
export function computed(operator: string, left: unknown, right: unknown, pay: Pay): unknown {
  return isGiven(left) && isGiven(right)
    ? calculate(operator as ArithmeticOperator, left, right, pay)
    : unknown(left, right, null);
}

/** The meaning of `< <= > >=`. */
export function ordered(
  operator: string,
  left: unknown,
  right: unknown,
  readInstant: ReadInstant | undefined,
): unknown {
  if (!isGiven(left) || !isGiven(right)) return unknown(left, right, false);
  const sign = order(left, right, readInstant);
  return operator === '<' ? sign < 0 : operator === '<=' ? sign <= 0 : operator === '>' ? sign > 0 : sign >= 0;
}

/** The meaning of `in`: an item of a list or Set, a key of a Map or record, or a piece of text. `matches` is `==`. */
export function contained<Run extends Reader>(
  run: Run,
  left: unknown,
  right: unknown,
  matches: (run: Run, left: unknown, right: unknown) => boolean,
): unknown {
  if (isAbsent(left) || !isGiven(right)) return unknown(left, right, false);
  const part = unwrap(left);
  const whole = unwrap(right);
  if (typeof whole === 'string') {
    const pattern = toText(part);
    run.pay?.(searchSize(whole, pattern));
    return part !== null && whole.includes(pattern);
  }
  const isKeyed = isSet(whole) || isMap(whole);
  if (isKeyed && !isObject(part)) {
    return (
      whole.has(part) ||
      whole.has(typeof part === 'string' ? (asNumeric(part) ?? part) : asNumeric(part) === undefined ? part : `${part}`)
    );
  }
  if (isKeyed || Array.isArray(whole)) {
    for (const item of isKeyed ? whole.keys() : whole) if (matches(run, part, admit(run, whole, '', item))) return true;
    return false;
  }
  return isObject(whole)
    ? part !== null && Object.hasOwn(whole, toKey(rounded(part)))
    : expected('a list, an object or text after "in"', whole);
}
