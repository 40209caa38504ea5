import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Makes a temporary folder of files for the running test, and gives a function from names in it to paths. */
export function folderWith(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'pipelet-test-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return (name = '') => join(root, name);
}

/** The text of every file below a folder, hidden ones included. */
export function treeOf(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

export const modeOf = (path) => statSync(path).mode & 0o777;

const WINDOWS_1252 = { '€': 0x80, '…': 0x85, '“': 0x93, '”': 0x94, '–': 0x96 };

/** The ways in which editors save one text. */
export const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 LE without a BOM': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16 BE without a BOM': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from([...text].map((letter) => WINDOWS_1252[letter] ?? letter.charCodeAt(0))),
};

/** The start of an image, with what looks like a tag in it. */
export const IMAGE = Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR{{ name }}\xff\xfe', 'latin1');

/** Makes links, given as `{ name: target }`, in a folder of `folderWith`. */
export function withLinks(at, links) {
  for (const [name, target] of Object.entries(links)) symlinkSync(target, at(name));
  return at;
}

/** Makes a function of `fs`, or of `fs.promises`, fail with a system's code where `when` holds, for the running test. */
export function failing(holder, name, code, when) {
  const real = holder[name];
  holder[name] = (...args) => {
    if (when(...args)) throw Object.assign(new Error(code), { code });
    return real(...args);
  };
  syncBuiltinESMExports();
  onTestFinished(() => {
    holder[name] = real;
    syncBuiltinESMExports();
  });
}
