// A small app that imports a template and two catalogs, in a project that has installed the packed package.
import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll } from 'vitest';
import { installPackage } from '../built/installed';

const FILES = {
  'package.json': '{ "type": "module" }',
  'pipelet.config.json': '{ "use": ["./src/formatters.js"], "currency": "EUR" }',
  'src/formatters.js': 'export const shout = (text) => `${text}!`;',
  'src/cart.txt': '{{ lines | sum(l => l.price * l.quantity) | currency }}{{> note}}',
  'src/note.txt': ' (incl. VAT)',
  'src/locales/en.json': '{\n  "hi": "Hi {{ name | shout }}",\n  "bye": "Bye"\n}',
  'src/locales/pl.yaml': 'hi: "Cześć {{ name }}"\n',
  'src/locales/languages.json': '["en", "pl"]',
  'src/main.js': `import { createMessages } from 'pipelet/compiled';
import cart from './cart.txt';
import en from './locales/en.json';
import languages from './locales/languages.json';

const t = createMessages({ en, pl: () => import('./locales/pl.yaml') }, { locale: 'en', fallback: 'en' });
t.load(languages[1]).then((pl) => {
  const total = cart({ lines: [{ price: '4.10', quantity: 0.15 }] });
  const text = [t('hi', { name: 'Ida' }), pl('hi', { name: 'Ida' }), pl('bye'), total].join(' | ');
  if (globalThis.document) document.body.textContent = text;
  else console.log(text);
});`,
  'index.html':
    '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script type="module" src="/src/main.js"></script>',
};

export const EXPECTED = 'Hi Ida! | Cześć Ida | Bye | €0.62 (incl. VAT)';

/** Gives a function that lays the app out in a new folder, with some files replaced or added. */
export function withApps() {
  const { project, modules, bin } = installPackage();
  beforeAll(() => {
    for (const name of ['vite', 'rollup', 'webpack', 'esbuild', 'typescript', 'react-dom'])
      symlinkSync(resolve('node_modules', name), join(modules, name));
  });
  let count = 0;
  return (changes = {}) => {
    const root = join(project, `app-${++count}`);
    const write = (name, text) => {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), text);
    };
    for (const [name, text] of Object.entries({ ...FILES, ...changes })) write(name, text);
    /** Runs Node there. It gives all that was printed, and whether it failed. */
    const node = (...args) =>
      promisify(execFile)(process.execPath, args, { cwd: root, env: { PATH: process.env.PATH, NO_COLOR: '1' } }).then(
        ({ stdout, stderr }) => ({ failed: false, output: stdout + stderr }),
        ({ stdout, stderr }) => ({ failed: true, output: stdout + stderr }),
      );
    return { root, write, node, pipelet: (...args) => node(bin, ...args), tsc: join(modules, 'typescript/bin/tsc') };
  };
}
