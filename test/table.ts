import { render } from 'pipelet';
import { expect, test } from 'vitest';
import { outcomeOf } from './outcome';

/** One test for each `[source, data, expected, options?]`. */
export function renders(rows) {
  for (const [source, data, expected, options] of rows) {
    test(`${source} gives ${JSON.stringify(expected)}`, () => {
      expect(outcomeOf(() => render(source, data, options))).toEqual(expected);
    });
  }
}
