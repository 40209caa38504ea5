import { readFileSync } from 'node:fs';
import { render } from 'pipelet';
import * as entry from 'pipelet/stdlib';
import { expect, test } from 'vitest';
import { documentedFunctions, referencePage } from '../../scripts/reference.mjs';

const functions = documentedFunctions().flatMap(([, each]) => each);
const options = { timeZone: 'UTC', now: () => new Date('2026-03-01T12:00:00Z') };

test('every standard function is documented, and exported by its name', () => {
  const { stdlib, ...named } = entry;
  expect(functions.map(({ name }) => name).sort()).toEqual(Object.keys(stdlib).sort());
  expect(named).toEqual(stdlib);
});

test.each(functions.flatMap(({ examples }) => examples))('%s gives %s', (template, output) => {
  expect(render(template, {}, options)).toBe(output);
});

test('docs/functions.md is current', () => {
  expect(readFileSync('docs/functions.md', 'utf8')).toBe(referencePage());
});
