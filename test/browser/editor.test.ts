import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { installPackage } from '../built/installed';
import { root } from '../react/toolchain';
import { withChromium } from './chromium';

const newPage = withChromium();
const { project, modules } = installPackage();

/** The lines that the manual shows. */
const documented = /```ts\n(.*?)```/s.exec(readFileSync(join(root, 'docs/editor.md'), 'utf8'))[1];
const overHtml = `import { html } from '@codemirror/lang-html';
import { defaultHighlightStyle, syntaxHighlighting } from '@codemirror/language';
${documented
  .replace('extensions: [', 'extensions: [html(), syntaxHighlighting(defaultHighlightStyle), ')
  .replace('Before tax', '<img src=x onerror=alert(1)>')
  .replace('{ schema,', "{ schema, partials: { footer: '{{ nope }}' },")}`;

beforeAll(() => {
  for (const name of ['@codemirror/lang-html', '@codemirror/language'])
    symlinkSync(join(root, 'node_modules', name), join(modules, name));
});

async function embed(contents) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'ts', resolveDir: project },
    bundle: true,
    write: false,
  });
  const page = await newPage();
  await page.setContent('<!doctype html><body>');
  await page.addScriptTag({ content: outputFiles[0].text });
  await page.getByRole('textbox').click();
  return page;
}

const texts = (page, selector) => expect.poll(() => page.locator(selector).allTextContents(), { timeout: 20_000 });

/** CodeMirror ignores Enter for a moment after the list opens. */
async function accept(page) {
  await page.waitForTimeout(300);
  await page.keyboard.press('Enter');
}

test("the manual's lines make an editor: type a loop, complete a property, apply a fix", async () => {
  const page = await embed(documented);
  await page.keyboard.type('{{#each lines as l}}{{ l.');
  await texts(page, '.cm-completionLabel').toEqual(['name', 'price']);
  await page.keyboard.type('pr');
  await texts(page, '.cm-completionInfo').toEqual(['Before tax']);
  await accept(page);
  await page.keyboard.type(' | curency }}{{/');
  await texts(page, '.cm-completionLabel').toEqual(['each']);
  await accept(page);
  await page.keyboard.type('}}');
  await texts(page, '.cm-lintRange-error').toEqual(['curency']);
  await page.locator('.cm-lintRange-error').hover();
  await page.getByRole('button', { name: 'Change to currency' }).click();
  await texts(page, '.cm-line').toEqual(['{{#each lines as l}}{{ l.price | currency }}{{/each}}']);
  await page.locator('.cm-pipelet-formatter').hover();
  await texts(page, '.cm-pipelet-hover').toEqual([expect.stringMatching(/^currency\(number.*\n\n.*\n\n\{\{/s)]);
});

test('findings, fixes and explanations are reached by keyboard', async () => {
  const page = await embed(documented);
  await page.keyboard.insertText('{{#uper}}{{ lines.length }}{{/uper}}');
  await page.waitForSelector('.cm-lintRange-error');
  await page.keyboard.press('F8');
  await page.keyboard.press('ControlOrMeta+.');
  await texts(page, '.cm-line').toEqual(['{{#upper}}{{ lines.length }}{{/upper}}']);
  await page.keyboard.press('Home');
  for (let count = 0; count < 4; count++) await page.keyboard.press('ArrowRight');
  await page.keyboard.press('F1');
  await texts(page, '.cm-pipelet-hover').toEqual([expect.stringContaining('upper(text)')]);
  await page.keyboard.press('Escape');
  await texts(page, '.cm-pipelet-hover').toEqual([]);
  // In the middle of a word, all of it is replaced.
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText('{{ lixx }}');
  for (let count = 0; count < 5; count++) await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Control+Space');
  await texts(page, '.cm-completionLabel').toEqual(['lines']);
  await accept(page);
  await texts(page, '.cm-line').toEqual(['{{ lines }}']);
});

test('over HTML, both are highlighted and completed, and a description stays text', async () => {
  const page = await embed(overHtml);
  await page.keyboard.insertText('<a title="a {{ lines.length }}">{{> footer}}{{ lines | sum(l => l.price) }}</a>');
  const colourOf = (text) =>
    page
      .getByText(text, { exact: true })
      .last()
      .evaluate((node) => getComputedStyle(node).color);
  await texts(page, '.cm-lintRange-error').toEqual(['footer']);
  expect(await colourOf('length')).toBe(await colourOf('price'));
  expect(new Set([await colourOf('length'), await colourOf('a'), 'rgb(0, 0, 0)']).size).toBe(3);
  await page.getByText('price').hover();
  await texts(page, '.cm-pipelet-hover').toEqual(['price: number\n\n<img src=x onerror=alert(1)>']);
  await page.keyboard.type('{{ lines.0.pr');
  await texts(page, '.cm-completionInfo').toEqual(['<img src=x onerror=alert(1)>']);
  expect(await page.locator('.cm-tooltip img').count()).toBe(0);
  await page.keyboard.type('ice }}<blockq');
  await texts(page, '.cm-completionLabel').toEqual(['blockquote']);
});
