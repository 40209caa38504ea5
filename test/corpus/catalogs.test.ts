import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { expect, test, vi } from 'vitest';
import { run } from '../../src/cli/program';

const corpus = (path) => fileURLToPath(new URL(`../../../shared/corpus/${path}`, import.meta.url));

async function findingsOf(...args) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  await run(['check', ...args, '--base', 'en', '--json']);
  const output = write.mock.calls.map(([text]) => text).join('');
  write.mockRestore();
  return JSON.parse(output);
}

const namesIn = (elements) =>
  elements.flatMap((element) => [
    ...(element.type === TYPE.literal || element.type === TYPE.pound ? [] : [element.value]),
    ...namesIn(element.children ?? Object.values(element.options ?? {}).flatMap(({ value }) => value)),
  ]);

test("Mattermost's findings agree with what FormatJS reads, and stand on their keys' lines", async () => {
  const findings = await findingsOf(corpus('mattermost-mobile'), '--syntax', 'icu');
  const textOf = (name) => readFileSync(corpus(`mattermost-mobile/${name}`), 'utf8');
  const en = JSON.parse(textOf('en.json'));
  expect(findings.filter(({ severity }) => severity === 'error').length).toBeGreaterThan(0);
  for (const name of ['de.json', 'ja.json', 'pl.json', 'ru.json']) {
    const catalog = JSON.parse(textOf(name));
    const own = findings.filter(({ file }) => basename(file) === name);
    const keysOf = (wanted) => own.filter(({ code }) => code === wanted).flatMap(({ key, keys }) => keys ?? key);
    const shared = Object.keys(catalog).filter((key) => key in en);
    const adds = (one, other) => namesIn(parse(one)).some((each) => !namesIn(parse(other)).includes(each));
    expect(keysOf('unknown-variable')).toEqual(shared.filter((key) => adds(catalog[key], en[key])));
    expect(keysOf('unused-variable')).toEqual(shared.filter((key) => adds(en[key], catalog[key])));
    expect(keysOf('missing-key')).toEqual(Object.keys(en).filter((key) => !(key in catalog)));
    expect(keysOf('stray-key')).toEqual(Object.keys(catalog).filter((key) => !(key in en)));
    const lines = textOf(name).split('\n');
    for (const { key, line } of own) if (key) expect(lines[line - 1]).toContain(`"${key}":`);
  }
});

test("Frigate's Polish plural keys are not taken for missing or stray ones", async () => {
  const findings = await findingsOf(corpus('frigate'));
  expect(findings.map(({ code }) => code)).toEqual(['stray-key']);
  expect(findings[0].keys.filter((key) => /_(one|few|many|other)$/.test(key))).toEqual([]);
});

test("with i18next's reader, Frigate's catalogs raise no other alarm", async () => {
  const findings = await findingsOf(corpus('frigate'), '--syntax', 'i18next');
  expect(findings).toEqual(await findingsOf(corpus('frigate')));
});
