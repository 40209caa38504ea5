import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, createServer, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { EXPECTED, withApps } from '../plugin/app';
import { withChromium } from './chromium';

const createApp = withApps();
const newPage = withChromium();

async function configOf({ root }) {
  const { default: pipelet } = await import(pathToFileURL(join(root, '../node_modules/pipelet/dist/plugin.js')).href);
  return { root, configFile: false, logLevel: 'silent', plugins: [pipelet.vite()] };
}

/** Vite's watcher takes two saves of a file in quick succession for one. */
const BETWEEN_SAVES = 300;

const shows = (page, text) => expect.poll(() => page.textContent('body'), { timeout: 30_000 }).toContain(text);

test('a built page runs under a policy without unsafe-eval', async () => {
  const config = await configOf(createApp());
  await build(config);
  const headers = { 'Content-Security-Policy': "default-src 'self'; img-src data:" };
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0, headers } });
  onTestFinished(() => server.close());
  const page = await newPage();
  const response = await page.goto(server.resolvedUrls.local[0]);
  expect(response.headers()).toHaveProperty('content-security-policy');
  await shows(page, EXPECTED);
});

async function developing(app) {
  app.write('src/main.js', `${readFileSync(join(app.root, 'src/main.js'), 'utf8')}\nimport.meta.hot.accept();`);
  const server = await createServer({
    ...(await configOf(app)),
    optimizeDeps: { include: ['pipelet/compiled', 'pipelet/compiled/v1', 'pipelet/stdlib'] },
    server: { host: '127.0.0.1', port: 0 },
  });
  await server.listen();
  onTestFinished(() => server.close());
  const page = await newPage({ expectedErrors: /500|Failed to reload|Internal Server Error|shuot/i });
  await page.goto(server.resolvedUrls.local[0]);
  return page;
}

test('an edit to a catalog or a partial reaches the open page, also after a slip', async () => {
  const app = createApp();
  const page = await developing(app);
  await shows(page, EXPECTED);
  await page.evaluate('window.isSamePage = true');

  app.write('src/locales/en.json', '{ "hi": "Hello {{ name }}", "bye": "Bye" }');
  await shows(page, 'Hello Ida |');
  app.write('src/locales/pl.yaml', 'hi: "Hej {{ name }}"');
  await shows(page, 'Hej Ida');
  app.write('src/note.txt', ' net');
  await shows(page, '€0.62 net');
  expect(await page.evaluate('window.isSamePage')).toBe(true);

  app.write('src/locales/en.json', '{\n "hi": "{{ name | shuot }}" }');
  await expect.poll(() => page.locator('vite-error-overlay .message-body').textContent()).toContain('en.json:2:19');
  await page.waitForTimeout(BETWEEN_SAVES);
  app.write('src/locales/en.json', '{ "hi": "Hey {{ name }}", "bye": "Bye" }');
  await shows(page, 'Hey Ida');
});

test('a page that opens on a slip recovers when it is mended', async () => {
  const app = createApp({ 'src/locales/en.json': '{ "hi": "{{ name | shuot }}" }' });
  const page = await developing(app);
  await page.waitForSelector('vite-error-overlay');
  await page.waitForTimeout(BETWEEN_SAVES);
  app.write('src/locales/en.json', '{ "hi": "Hey {{ name }}", "bye": "Bye" }');
  await shows(page, 'Hey Ida');
});
