import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, createServer as createDevServer, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { root } from '../react/toolchain';
import { withChromium } from './chromium';

const newPage = withChromium();
const config = { configFile: `${root}playground/vite.config.mjs`, logLevel: 'error' };
let folder: string;
let server: Awaited<ReturnType<typeof preview>>;

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'pipelet-playground-'));
  const built = { ...config, build: { outDir: join(folder, 'site') }, preview: { port: 0 } };
  await build(built);
  server = await preview(built);
});
afterAll(async () => {
  await server?.close();
  await rm(folder, { recursive: true });
});

const linkTo = (fields) => server.resolvedUrls.local[0] + (fields ? `#${new URLSearchParams(fields)}` : '');

async function open(fields = undefined, options = {}) {
  const page = await newPage(options);
  await page.goto(linkTo(fields));
  await page.waitForSelector('.card');
  return page;
}

const poll = (read) => expect.poll(read, { timeout: 20_000 });
const texts = (page, selector) => poll(() => page.locator(selector).allTextContents());
const outputs = (page) => texts(page, '.card > pre');

async function write(page, editor, text) {
  await page.getByRole('textbox', { name: editor }).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

describe('editing', () => {
  test('every preset renders in each of its locales, without a problem', async () => {
    const page = await open();
    for (const [name, expected] of [
      ['Invoice', 'Total: $252,030.10'],
      ['Totals', 'Total: €51.87'],
      ['Strict HTML', '<a href="about:invalid">'],
      ['E-mail', 'Mar 4, 2027'],
      ['ICU', 'Ida invited Per and 1,200 others'],
      ['Mustache', 'Bean &amp; Leaf'],
      ['Cart', '3 items, €1,234.50'],
    ]) {
      await page.getByRole('link', { name }).click();
      await texts(page, '[aria-label=en-US] pre').toEqual([expect.stringContaining(expected)]);
      expect(await page.textContent('#summary')).toBe('No problems');
      expect(await page.locator('.card pre').count()).toBe(await page.locator('.card').count());
    }
  });

  test('the output follows the template, the data and the pickers', async () => {
    const page = await open({ template: '', locales: 'en-US de-DE' });
    await write(page, 'Data', '{ "n": 1234.5, "at": "2027-01-01T12:00:00Z" }');
    await write(page, 'Template', '{{ n | number }} {{ at | time:"HH:mm" }}');
    await outputs(page).toEqual(['1,234.5 12:00', '1.234,5 12:00']);
    await page.getByLabel('Time zone').selectOption('Asia/Tokyo');
    await page.getByLabel('Locale to add').selectOption('pl-PL');
    await page.getByRole('button', { name: 'Add locale' }).click();
    await page.getByRole('button', { name: 'Remove German' }).click();
    await outputs(page).toEqual(['1,234.5 21:00', '1234,5 21:00']);
    for (const [syntax, source] of [
      ['mustache', '{{n}}'],
      ['icu', '{n}'],
      ['i18next', '{{n}}'],
      ['runty', '{%n}'],
      ['shell', '$n'],
      ['placeholders', '{n}'],
    ]) {
      await page.getByLabel('Syntax').selectOption(syntax);
      await write(page, 'Template', `${syntax} ${source}`);
      await outputs(page).toEqual([`${syntax} 1234.5`, `${syntax} 1234.5`]);
      await texts(page, '#template .cm-pipelet-variable').toContainEqual(expect.stringContaining('n'));
    }
  });

  test('findings are underlined and listed, and the last output stays in view', async () => {
    const page = await open({ template: 'fine' });
    await write(page, 'Template', '{{ a | uper }} {{ b | lowr }}');
    await texts(page, '#template .cm-lintRange-error').toEqual(['uper', 'lowr']);
    await texts(page, '.stale pre').toEqual(['fine']);
    await page.getByRole('button', { name: 'Did you mean "lower"' }).click();
    await page.keyboard.insertText('default:"B"');
    await texts(page, '#template .cm-lintRange-error').toEqual(['uper']);
    await write(page, 'Template', 'a {{ gone }} b');
    await outputs(page).toEqual(['a ⚠ b']);
    await texts(page, '#template .cm-lintRange-error').toEqual(['gone']);
    await write(page, 'Data', '{ "a": }');
    await texts(page, '#summary').toEqual([expect.stringContaining('not valid JSON')]);
  });

  test('formatters, blocks and the paths of the data are completed', async () => {
    const page = await open();
    for (const [before, last, expected] of [
      ['{{ total | curr', 'e', ['currency', 'currencyRange']],
      ['{{ user', '.', ['name']],
      ['{{#eac', 'h', ['each']],
      ['{{#each items as line}}{{#if a}}{{/if}}{{ line', '.', ['name', 'quantity']],
      ['{{ deliv', 'e', ['delivery']],
    ]) {
      await write(page, 'Template', before);
      await page.keyboard.type(last);
      await texts(page, '.cm-completionLabel').toEqual(expected);
    }
    await page.getByRole('option', { name: 'delivery' }).click();
    await texts(page, '#template .cm-line').toEqual(['{{ delivery']);
  });

  test('a misspelt name in the data has a fix', async () => {
    const page = await open({ template: '{{ user.nmae }}', data: '{ "user": { "name": "Ida" } }' });
    await page.locator('#template .cm-lintRange-error').first().hover();
    await page.getByRole('button', { name: 'Change to name' }).click();
    await outputs(page).toEqual(['Ida']);
  });

  test('the copied link restores the state, and Back undoes a preset', async () => {
    const page = await open(undefined, { permissions: ['clipboard-read', 'clipboard-write'] });
    await write(page, 'Template', 'Å+&#%😀\n{{ delivery | time:"HH:mm" }}');
    await page.getByLabel('Time zone').selectOption('Asia/Tokyo');
    await page.getByRole('button', { name: 'Copy link' }).click();
    await texts(page, '#share').toEqual(['Copied']);
    const other = await newPage();
    await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
    const expected = Array(4).fill('Å+&#%😀\n01:30');
    await outputs(other).toEqual(expected);
    await other.getByRole('link', { name: 'ICU' }).click();
    await outputs(other).not.toEqual(expected);
    await other.goBack();
    await outputs(other).toEqual(expected);
  });
});

describe('access', () => {
  test('Tab passes through the editors, and the arrow keys reach the variables and the AST', async () => {
    const page = await open({ template: '{{ user.name }}', data: '{ "user": { "name": "Ida" } }' });
    const stops = [];
    for (let count = 0; count < 17; count++) {
      await page.keyboard.press('Tab');
      stops.push(await page.evaluate(() => document.activeElement.id || document.activeElement.closest('[id]').id));
    }
    expect([...new Set(stops)].join(' ')).toBe(
      'presets share syntax escape template output-tab time-zone output locale add-locale data',
    );
    await page.getByRole('tab', { name: 'Output' }).press('ArrowRight');
    expect(await page.getByRole('tabpanel').innerText()).toContain('user.name');
    await page.keyboard.press('End');
    expect(JSON.parse(await page.getByRole('tabpanel').innerText()).version).toBe(1);
  });

  test.each([320, 768])('nothing overflows at a width of %i', async (width) => {
    const page = await open(undefined, { viewport: { width, height: 640 } });
    const widest = await page.evaluate(() =>
      Math.max(
        ...[...document.querySelectorAll('a, button, select, .card')].map((e) => e.getBoundingClientRect().right),
      ),
    );
    expect(widest).toBeLessThanOrEqual(width);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });

  test('the colours follow the system', async () => {
    const page = await open(undefined, { colorScheme: 'light' });
    const red = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)[0]));
    expect(await red()).toBeGreaterThan(200);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await red()).toBeLessThan(50);
  });

  test('the development server runs under the same policy', async () => {
    const development = await createDevServer({ ...config, cacheDir: join(folder, 'cache'), server: { port: 0 } });
    onTestFinished(() => development.close());
    const page = await newPage();
    await page.goto((await development.listen()).resolvedUrls.local[0]);
    await outputs(page).toContainEqual(expect.stringContaining('3 items'));
  });
});

describe("a stranger's link", () => {
  test('the policy forbids eval', async () => {
    const page = await open(undefined, { expectedErrors: /Content Security Policy/ });
    const blocked = await page.evaluate(
      () =>
        new Promise((resolve) => {
          document.addEventListener('securitypolicyviolation', ({ blockedURI }) => resolve(blockedURI));
          setTimeout('document.title = "ran"');
        }),
    );
    expect(blocked).toBe('eval');
  });

  test('HTML shows only in a sandboxed frame, where it runs nothing and reaches no other server', async () => {
    let connections = 0;
    const other = createServer((_, response) => response.end()).on('connection', () => connections++);
    await new Promise((resolve) => other.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void other.close().closeAllConnections());
    const url = `http://127.0.0.1:${other.address().port}/`;
    const template = `<h1 id="mark">safe</h1><script>mark.textContent = 'ran'</script><a href="${url}">go</a>
      <img src="${url}" onerror="mark.textContent = 'ran'"><link rel="preconnect" href="${url}">
      <iframe src="${url}"></iframe><meta http-equiv="refresh" content="0;url=${url}">`;

    const page = await open({ template, escape: 'html' }, { expectedErrors: /sandboxed|Content Security Policy/ });
    const frame = page.frameLocator('iframe');
    await frame.getByText('go').click();
    expect(await frame.locator('#mark').textContent()).toBe('safe');
    expect(await page.getAttribute('iframe', 'sandbox')).toBe('');
    await page.getByLabel('Escape').selectOption('none');
    await outputs(page).toEqual([template]);
    expect([await page.locator('#mark').count(), connections]).toEqual([0, 0]);
  });

  test('fields that are not valid are named, and the rest is kept', async () => {
    const page = await open({
      template: 'kept',
      data: '1'.repeat(50_001),
      syntax: 'constructor',
      locales: 'en <b>',
      timeZone: 'Mars/Base',
    });
    await outputs(page).toEqual(['kept']);
    expect(await page.textContent('#notice')).toContain('data, syntax, locales, timeZone');
    await page.goto(`${linkTo()}#%%%`);
    await texts(page, '#notice').toEqual([expect.stringContaining('holds no template')]);
  });

  test('unusual locales and zones are shown', async () => {
    const page = await open({ template: 'a', locales: 'und th-u-nu-thai qaa-x-own', timeZone: 'Etc/GMT+5' });
    await outputs(page).toEqual(['a', 'a', 'a']);
    expect(await page.inputValue('#time-zone')).toBe('Etc/GMT+5');
  });

  test.each([
    ['long loops', '{{#each range(1, 9999) as a}}{{#each range(1, 9999) as b}}{{/each}}{{/each}}', '{}', /steps limit/],
    ['huge output', '{{ "a" | repeat:999999999 }}', '{}', /limit/],
    ['deep blocks', '{{#if a}}'.repeat(5000), '{}', /depth/],
    ['thousands of errors', '{{ + }}'.repeat(7000), '{}', /50 problems/],
    ['deep data', '{{ this | json }}', '['.repeat(20_000) + ']'.repeat(20_000), /1 problem/],
  ])('%s end in a message, and the page goes on working', async (_, template, data, says) => {
    const page = await open({ template, data, locales: 'en de fr pl ar ja' });
    expect(await page.textContent('.problems')).toMatch(says);
    await page.getByRole('link', { name: 'Cart' }).click();
    await texts(page, '#summary').toEqual(['No problems']);
  });

  test('a worker that never answers is stopped and replaced', async () => {
    const page = await newPage();
    const silent = { contentType: 'text/javascript', body: 'onmessage = () => postMessage("started")' };
    await page.route('**/worker-*.js', (route) => route.fulfill(silent), { times: 1 });
    await page.goto(linkTo());
    await texts(page, '#summary').toEqual([expect.stringContaining('took too long')]);
    await page.getByRole('link', { name: 'ICU' }).click();
    await texts(page, '#summary').toEqual(['No problems']);
  });
});
