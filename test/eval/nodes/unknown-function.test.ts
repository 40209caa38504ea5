import { expect, test } from 'vitest';
import { unknownFunction } from '../../../src/eval/nodes/unknown-function';
import { stdlib } from '../../../src/stdlib';

test.each([
  ['upcase', 'upper'],
  ['upperCase', 'upper'],
  ['downcase', 'lower'],
  ['divided_by', 'divide'],
  ['pluralise', 'plural'],
  ['money', 'currency'],
])("another engine's %s leads to %s", (name, ours) => {
  expect(unknownFunction(name, Object.keys(stdlib))).toBe(`Unknown formatter "${name}". Did you mean "${ours}"?`);
});

test.each(['money', 'constructor', '__proto__'])('%s leads to no function that is not registered', (name) => {
  expect(unknownFunction(name, ['upper'])).toBe(`Unknown formatter "${name}". Register it in the "formatters" option.`);
});
