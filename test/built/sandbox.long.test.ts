import { expect, test } from 'vitest';
import { runHostile } from '../../bench/hostile/run.mjs';

// The benchmark times these, and runs the other outputs and every function too. Here they only have to end well.
test('hostile templates end with a result or a TemplateError in a 512 MB heap', { timeout: 900_000 }, async () => {
  const results = await runHostile('templates', 'string');
  expect(results.length).toBeGreaterThan(50);
  expect(results.filter(({ outcome }) => outcome.startsWith('crash'))).toEqual([]);
});

test('the depth limit comes before the end of the stack in an async render too', async () => {
  const results = await runHostile('templates', 'async', 'tall chain');
  expect(results.length).toBeGreaterThan(0);
  expect(results.filter(({ outcome }) => outcome.startsWith('crash'))).toEqual([]);
});

test("a wrapper's result is paid for as it is walked, among parts too", async () => {
  const results = await runHostile('templates', 'parts', 'spliced');
  expect(new Set(results.map(({ outcome }) => outcome))).toEqual(new Set(['limit']));
});
