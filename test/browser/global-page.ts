import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { root } from '../react/toolchain';
import { withChromium } from './chromium';

/** Builds the global file for this test file. The result opens a page that has loaded it with a script tag. */
export function withGlobalBuild() {
  const newPage = withChromium();
  const files = { '/': '<!doctype html><link rel="icon" href="data:,"><script src="/pipelet.js"></script>' };
  const server = createServer(({ url }, response) => {
    response.setHeader('Content-Security-Policy', "script-src 'self'");
    // No charset is named, since the file must not depend on one.
    response.setHeader('Content-Type', url === '/' ? 'text/html' : 'text/javascript');
    response.end(files[url]);
  });

  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), 'pipelet-global-'));
    execFileSync(process.execPath, [`${root}scripts/build-global.mjs`, join(folder, 'pipelet.js')]);
    files['/pipelet.js'] = readFileSync(join(folder, 'pipelet.js'));
    rmSync(folder, { recursive: true });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  });
  afterAll(() => void server.close());

  return async (options = {}, script = undefined) => {
    files['/own.js'] = script;
    const page = await newPage(options);
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    if (script) await page.addScriptTag({ url: '/own.js' });
    return page;
  };
}
