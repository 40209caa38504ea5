import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serveShop } from '../../examples/react-cart/server.mjs';
import { copyShop } from '../examples/shop';
import { withChromium } from './chromium';

const newPage = withChromium();

const ABROAD = { locale: 'ar-EG', timezoneId: 'Pacific/Kiritimati' };
const PATIENCE = { timeout: 20_000 };

/** Waits until React has taken the page over. */
const hydration = (page) =>
  page.waitForFunction(() =>
    Object.keys(document.querySelector('button')).some((key) => key.startsWith('__reactProps')),
  );

describe.each(['engine', 'plugin'])('the shop, built with the %s', (mode) => {
  const { run, dist } = copyShop(`shop-${mode}`);
  let shop: Awaited<ReturnType<typeof serveShop>>;
  beforeAll(async () => {
    run('node_modules/vite/bin/vite.js', 'build', '--mode', mode);
    shop = await serveShop(0, dist);
  });
  afterAll(() => void shop?.server.close());

  /** A mismatch, a missing key or a failed message is logged as an error, which fails the test. */
  async function open(path, options = {}) {
    const page = await newPage({ ...ABROAD, ...options });
    const catalogs = [];
    page.on('request', (request) => catalogs.push(...(/assets\/(en|pl|ar)\b/.exec(request.url())?.slice(1) ?? [])));
    await page.goto(shop.url + path);
    await hydration(page);
    const heading = () => expect.poll(() => page.textContent('h1'), PATIENCE);
    return { page, catalogs, heading, choose: (name) => page.getByRole('link', { name }).click() };
  }

  test('only the engine brings a parser', () => {
    const folder = new URL('client/assets/', dist);
    const code = readdirSync(folder).map((name) => readFileSync(new URL(name, folder), 'utf8'));
    expect(code.some((text) => text.includes('is never closed'))).toBe(mode === 'engine');
  });

  test.each([
    ['/en', 'ltr', '5 items in your cart', '€143.99', ['en']],
    ['/pl', 'ltr', '5 produktów w koszyku', '143,99\u00a0€', ['en', 'pl']],
    ['/ar', 'rtl', '5 منتجات في سلتك', '143.99', ['ar', 'en']],
    ['/', 'rtl', '٥ منتجات في سلتك', '١٤٣٫٩٩', ['ar', 'en']],
  ])(
    '%s hydrates in a browser with another zone, and loads no other language',
    async (path, dir, title, total, loaded) => {
      const unscripted = await newPage({ ...ABROAD, javaScriptEnabled: false });
      await unscripted.goto(shop.url + path);
      const { page, catalogs, heading } = await open(path);
      expect(await page.textContent('main')).toBe(await unscripted.textContent('main'));
      await page.locator('.stepper button').nth(1).click();
      await heading().toBe(title);
      expect(await page.textContent('dd.total')).toContain(total);
      expect([await page.getAttribute('html', 'dir'), catalogs.sort()]).toEqual([dir, loaded]);
    },
  );

  test('a change of language keeps the state, and mirrors the page', async () => {
    const { page, heading, choose } = await open('/en');
    await page.getByLabel('Express').check();
    expect(await page.textContent('dd.total')).toBe('€98.72');
    await choose('العربية');
    await heading().toBe('4 منتجات في سلتك');
    expect(await page.textContent('dd.total')).toContain('98.72');
    expect(await page.title()).toContain('سلتك');
    expect((await page.locator('ul').boundingBox()).x).toBeGreaterThan((await page.locator('section').boundingBox()).x);
  });

  test('a slow language does not replace one that was chosen after it', async () => {
    const { page, heading, choose } = await open('/en');
    const held = new Promise((resolve) => page.route(/assets\/pl\b/, resolve));
    await choose('Polski');
    const route = await held;
    await choose('العربية');
    await heading().toBe('4 منتجات في سلتك');
    await route.continue();
    await page.evaluate(`import('${route.request().url()}').then(() => new Promise((end) => setTimeout(end, 100)))`);
    expect(await page.getAttribute('html', 'lang')).toBe('ar');
  });

  test('a language that fails to load comes with a new page', async () => {
    const { page, heading, choose } = await open('/en', { expectedErrors: /Failed to load resource/ });
    await page.route(/assets\/pl\b/, (route) => route.abort(), { times: 1 });
    await Promise.all([page.waitForEvent('load'), choose('Polski')]);
    await heading().toBe('4 produkty w koszyku');
  });

  test("without the server's zone, the same page does fail to hydrate", async () => {
    const page = await newPage({ ...ABROAD, expectedErrors: /Hydration failed|a script tag/ });
    await page.route(/assets\/client.*js/, async (route) => {
      const code = await (await fetch(route.request().url())).text();
      await route.fulfill({ contentType: 'text/javascript', body: code.replace(/["`]Europe\/Warsaw["`]/g, 'void 0') });
    });
    const [error] = await Promise.all([page.waitForEvent('pageerror'), page.goto(`${shop.url}/en`)]);
    expect(error.message).toContain('Hydration failed');
  });
});
