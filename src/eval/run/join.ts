import { toText } from '../../values/text';
import { charge, reserve } from './limits';
import { Missing } from './missing';
import type { Run } from './run';

/** The text of each value, joined and paid for; or the first that is missing. */
export function joinText(run: Run, values: unknown[]): unknown {
  for (const value of values) if (value instanceof Missing) return value;
  let length = 0;
  const texts = values.map((value) => {
    const text = toText(value);
    length += text.length;
    return text;
  });
  reserve(run, length);
  charge(run, length >> 2);
  return texts.join('');
}
