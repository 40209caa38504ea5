import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calculate } from '../../src/values/arithmetic';
import { calculateShort } from '../../src/values/fast-decimal';

/** An object is never short, so it takes the plain path. */
class Digits {
  constructor(number) {
    this.number = number;
  }
  toString() {
    return `${this.number}`;
  }
}

const decimals = fc
  .tuple(fc.maxSafeInteger(), fc.nat(15), fc.nat(9))
  .map(([units, dropped, places]) => Number(`${Math.trunc(units / 10 ** dropped)}e-${places}`));
const operands = fc.oneof(decimals, decimals.map(String), fc.stringMatching(/^[0-9]{0,2}[0-9. e-]{0,3}$/));

test('gives what the ratios give, wherever it gives anything', () => {
  let taken = 0;
  const numRuns = 20 * fc.readConfigureGlobal().numRuns;
  fc.assert(
    fc.property(fc.constantFrom('+', '-', '*'), operands, operands, (operator, left, right) => {
      const fast = calculateShort(operator, left, right);
      if (fast === undefined) return;
      taken += 1;
      expect(fast).toBe(calculate(operator, new Digits(left), new Digits(right), () => {}));
    }),
    { numRuns },
  );
  expect(taken).toBeGreaterThan(numRuns / 10);
});
