import { readdirSync, readFileSync } from 'node:fs';
import { parse, render } from 'pipelet';
import { load } from 'pipelet/runtime';
import { mustache } from 'pipelet/syntax';
import { describe, expect, test } from 'vitest';

const folder = new URL('../../../shared/corpus/mustache-spec/', import.meta.url);
const modules = readdirSync(folder)
  .filter((file) => file.endsWith('.json'))
  .map((file) => ({ file, tests: JSON.parse(readFileSync(new URL(file, folder), 'utf8')).tests }));
const syntax = mustache();

test('the whole specification is there', () => {
  expect(modules.flatMap(({ tests }) => tests)).toHaveLength(184);
});

describe.each(modules)('$file', ({ tests }) => {
  test.each(tests)('$name', ({ template, data, partials, expected }) => {
    expect(render(template, data, { syntax, partials })).toBe(expected);
    if (partials) return;
    const stored = JSON.parse(JSON.stringify(parse(template, { syntax })));
    expect(load(stored)(data)).toBe(expected);
  });
});
