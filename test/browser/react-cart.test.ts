import { afterAll, beforeAll, expect, test } from 'vitest';
import { serveCart } from '../../examples/react-cart/server.mjs';
import { alias } from '../react/toolchain';
import { withChromium } from './chromium';

const newPage = withChromium();
let cart: Awaited<ReturnType<typeof serveCart>>;

beforeAll(async () => {
  cart = await serveCart(0, { alias });
});
afterAll(() => void cart?.server.close());

const ABROAD = { locale: 'ar-EG', timezoneId: 'Pacific/Kiritimati' };

test.each([
  ['/', 'Add one', '4 items, €2,433.50'],
  ['/pl', 'Dodaj', '4 produkty za 2433,50\u00a0€'],
])('%s hydrates in a browser with another zone and language', async (path, button, summary) => {
  const unscripted = await newPage({ javaScriptEnabled: false });
  await unscripted.goto(cart.url + path);
  // A mismatch or a missing key is logged as an error, which fails the test.
  const page = await newPage(ABROAD);
  await page.goto(cart.url + path);
  await page.getByRole('button', { name: button }).first().click();
  await expect.poll(() => page.textContent('h1'), { timeout: 20_000 }).toBe(summary);
  expect(await page.textContent('p')).toBe(await unscripted.textContent('p'));
  expect(await page.textContent('p')).toContain('17:30');
});

test("without the server's zone, the same page does fail to hydrate", async () => {
  const page = await newPage({ ...ABROAD, expectedErrors: /Hydration failed/ });
  await page.route(`${cart.url}/`, async (route) => {
    const html = await (await fetch(cart.url)).text();
    await route.fulfill({ contentType: 'text/html', body: html.replace('timeZone', 'ignored') });
  });
  const [error] = await Promise.all([page.waitForEvent('pageerror'), page.goto(cart.url)]);
  expect(error.message).toContain('Hydration failed');
});
