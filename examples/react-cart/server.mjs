// Serves what `vite build` wrote.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';

const TYPES = { js: 'text/javascript', css: 'text/css' };

/** `/pl` is in Polish, and `/` in the language that the browser asks for. `dist` is the URL of the build's folder. */
export async function serveShop(port, dist = new URL('dist/', import.meta.url)) {
  const { renderPage } = await import(new URL('server/server.js', dist));
  const read = (path) => readFileSync(new URL(`client/${path}`, dist));
  const { file, css } = JSON.parse(read('.vite/manifest.json'))['src/client.tsx'];
  const assets = { script: `/${file}`, styles: css.map((path) => `/${path}`) };
  const names = readdirSync(new URL('client/assets', dist));
  const files = new Map(names.map((name) => [`/assets/${name}`, read(`assets/${name}`)]));

  const server = createServer(async ({ url, headers }, response) => {
    const [path] = url.split('?');
    const send = (status, type, body) =>
      response.writeHead(status, { 'Content-Type': `${type}; charset=utf-8`, Vary: 'Accept-Language' }).end(body);
    if (files.has(path)) return send(200, TYPES[path.split('.').at(-1)], files.get(path));
    if (!/^\/[\w-]*$/.test(path)) return send(404, 'text/plain', 'Not found');
    try {
      send(200, 'text/html', await renderPage(path.slice(1) || headers['accept-language'], assets));
    } catch (error) {
      console.error(error);
      send(500, 'text/plain', 'The page could not be made.');
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${server.address().port}` };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { url } = await serveShop(Number(process.env.PORT ?? 3000));
  console.log(`The shop is at ${url}, and at /en, /pl and /ar`);
}
