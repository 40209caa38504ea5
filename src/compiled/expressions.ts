// The operators that need no rule of dates, and lists and plural forms.
import { identical } from '../values/compare';
import { formOf, joinForm } from '../values/form';
import { noteFractions } from '../values/fraction';
import { ItemExpression } from '../values/item-expression';
import { firstMissing, isGiven, Missing, plain } from '../values/missing';
import { computed, holds } from '../values/operators';
import { joinText } from '../values/parts';
import { unwrap } from '../values/safe';

const free = () => {};

/** `left + right`, or any other of `+ - * / %`. */
export function compute(left: unknown, operator: string, right: unknown): unknown {
  return computed(operator, left, right, free);
}

/** `value == constant`, for a constant that is no number and no date, and so equals only itself. */
export function is(value: unknown, constant: string | boolean | null): boolean {
  return (unwrap(plain(value)) ?? null) === constant;
}

/** `left === right`. */
export function same(left: unknown, right: unknown): boolean {
  return identical(plain(left), plain(right));
}

/** `left && right`. */
export function and(left: unknown, right: () => unknown): unknown {
  return holds(left) ? right() : left;
}

/** `left || right`. */
export function or(left: unknown, right: () => unknown): unknown {
  return holds(left) ? left : right();
}

/** `left ?? right`. */
export function coalesce(left: unknown, right: () => unknown): unknown {
  return isGiven(left) ? left : right();
}

/** `[a, b]`, which is missing if an item is. */
export function listOf(items: unknown[]): unknown {
  return firstMissing(items) ?? noteFractions(items);
}

/** `[a, b]` to the right of an operator, which is still a list if an item is missing. */
export function choices(items: unknown[]): unknown[] {
  return items.map(plain);
}

/** The text of each item, joined. */
export function joined(items: unknown[]): unknown {
  return joinText({}, items);
}

/** Quoted text in a plural form, where `#` is the count. */
export function quotedForm(text: string): unknown {
  return formOf([text]);
}

/** A plural form that is joined with `+`. */
export function joinedForm(items: unknown[]): unknown {
  return firstMissing(items) ?? joinForm(items);
}

/** `(item, index) => expression`. */
export function itemExpression(evaluate: (item: unknown, index: unknown) => unknown): unknown {
  return new ItemExpression((item, index) => evaluate(item === undefined ? new Missing(`${index}`) : item, index));
}
