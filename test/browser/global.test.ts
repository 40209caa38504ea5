import { readFileSync } from 'node:fs';
import * as entry from 'pipelet';
import { expect, test } from 'vitest';
import { root } from '../react/toolchain';
import { withGlobalBuild } from './global-page';

const open = withGlobalBuild();

test('the script defines one global, with the exports of the main entry', async () => {
  const page = await open();
  const { added, names } = await page.evaluate(() => {
    const blank = document.body.appendChild(document.createElement('iframe')).contentWindow;
    const added = Object.keys(window).filter((name) => !(name in blank) && !/^(\d|__)/.test(name));
    return { added, names: Object.keys(pipelet) };
  });
  expect(added).toEqual(['pipelet']);
  expect(names.sort()).toEqual(Object.keys(entry).sort());
});

test("the manual's example runs under a policy without unsafe-eval, whatever the browser's language", async () => {
  const [, script] = /<script>(.*?)<\/script>/s.exec(readFileSync(`${root}docs/playground.md`, 'utf8'));
  const page = await open({ locale: 'de-DE' }, script);
  expect(await page.textContent('body')).toBe('3 items, $1,234.50');
});

test('every output works when minified, and so do errors', async () => {
  const page = await open({ timezoneId: 'Asia/Tokyo' });
  const results = await page.evaluate(async () => {
    const { compile, render, renderAsync, renderStream, text, check, TemplateError } = pipelet;
    const template = compile('a{{ b }}');
    const chunks = [];
    for await (const chunk of renderStream(template, { b: async () => 1 })) chunks.push(chunk);
    return [
      render('{{ 0 | time:"HH:mm" }} {{ "abcd" | truncate:3 }}'),
      template.parts({ b: document.body })[1] === document.body,
      await renderAsync(template, { b: Promise.resolve(2) }),
      chunks,
      text`${[1, 2]}`,
      check('{{ a | uper }}')[0].code,
      await renderAsync(template, {}).catch((error) => error instanceof TemplateError && error.name),
    ];
  });
  expect(results).toEqual(['09:00 ab…', true, 'a2', ['a', '1'], '1\n2', 'unknown-function', 'TemplateError']);
});
