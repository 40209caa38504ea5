// Run `npm run build`, then `node examples/react-cart/server.mjs`.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

async function bundle(file, options) {
  const entryPoints = [fileURLToPath(new URL(file, import.meta.url))];
  const settings = { entryPoints, bundle: true, format: 'esm', jsx: 'automatic', logLevel: 'error', write: false };
  return (await build({ ...settings, ...options })).outputFiles[0].text;
}

/** Serves the cart in English at `/` and in Polish at `/pl`. `options` go to esbuild. */
export async function serveCart(port, options) {
  const [client, page] = await Promise.all([
    bundle('client.jsx', options),
    bundle('page.jsx', { ...options, alias: { ...options?.alias, 'react-dom/server': 'react-dom/server.edge' } }),
  ]);
  const { renderPage } = await import(`data:text/javascript,${encodeURIComponent(page)}`);
  const server = createServer(({ url }, response) => {
    const isScript = url === '/client.js';
    response.setHeader('Content-Type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    response.end(isScript ? client : renderPage(url === '/pl' ? 'pl-PL' : 'en-US'));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${server.address().port}` };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { url } = await serveCart(Number(process.env.PORT ?? 3000));
  console.log(`The cart is at ${url}, and in Polish at ${url}/pl`);
}
