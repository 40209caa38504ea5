// Item expressions. One is a value only on its way into a call, and a function only during that call.
import { fail } from '../diagnostics/error';
import { rounded } from './fraction';
import { Missing } from './missing';

export class ItemExpression {
  constructor(readonly evaluate: (item: unknown, index: unknown) => unknown) {}
}

/** Makes a call, with a function in the place of each item expression among its values. */
export function withItems(values: unknown[], isExact: unknown, call: (values: unknown[]) => unknown): unknown {
  let missing: Missing | undefined;
  let isOver = false;
  let result: unknown;
  const end = () => {
    isOver = true;
  };
  const toFunction = ({ evaluate }: ItemExpression) => {
    return (item: unknown, index?: unknown): unknown => {
      if (isOver) fail('bad-value', 'An item expression is valid only during the call that it is given to.');
      const value = evaluate(item, index) ?? null;
      if (!(value instanceof Missing)) return isExact ? value : rounded(value);
      missing ??= value;
      return undefined;
    };
  };
  try {
    result = call(values.map((value) => (value instanceof ItemExpression ? toFunction(value) : value)));
    if (typeof result === 'function') fail('bad-value', 'An item expression cannot be stored or printed.');
    // The first result that was missing is the call's, if the function has nothing to put in its place.
    return result === undefined ? missing : result;
  } finally {
    if (result instanceof Promise) result.then(end, end);
    else end();
  }
}
