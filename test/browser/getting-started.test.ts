// Follows the first path of the getting-started page, whose files are the blocks under a file's name.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { withApps } from '../plugin/app';
import { withChromium } from './chromium';

const createApp = withApps();
const newPage = withChromium();

const manual = readFileSync('docs/getting-started.md', 'utf8');
const { 'vite.config.js': config, ...files } = Object.fromEntries(
  Array.from(manual.matchAll(/^`(\S+)`\n\n```\w+\n(.*?)^```/gms), ([, name, text]) => [name, text]),
);

const MAIN = `import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import App from './App.jsx';
createRoot(document.body.appendChild(document.createElement('div'))).render(createElement(App));`;

const WITH_BUILD_STEP = {
  'src/App.jsx': files['src/App.jsx'].replace('pipelet/messages', 'pipelet/compiled'),
  // Vite compiles JSX without React's plugin.
  'vite.config.js': config.replace(/^import react .*\n/, '').replace('react(), ', ''),
};

test.each([
  ['the engine', {}],
  ['the build step', WITH_BUILD_STEP],
])('the cart shows what the page says, with %s', async (_, changes) => {
  const app = createApp({ ...files, 'src/main.js': MAIN, 'src/locales/pl.yaml': '{}', ...changes });
  expect(
    await app.pipelet('check', 'src/locales/en.json', 'src/locales/de.json', '--base', 'en', '--strict'),
  ).toMatchObject({ failed: false });
  expect(await app.node(join(app.root, '../node_modules/vite/bin/vite.js'), 'build')).toMatchObject({ failed: false });
  const server = await preview({ root: app.root, configFile: false, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  const page = await newPage();
  await page.goto(server.resolvedUrls.local[0]);
  await expect.poll(() => page.textContent('section')).toBe('2 itemsTotal €64.07By ordering you accept the terms.');
  await page.click('button');
  await expect.poll(() => page.textContent('section'), { timeout: 20_000 }).toContain('2 ArtikelSumme 64,07\u00a0€');
  expect(await page.textContent('a[href="/terms"]')).toBe('die AGB');
});
