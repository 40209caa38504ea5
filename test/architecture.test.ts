import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, posix, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const rows = readFileSync('docs/architecture.md', 'utf8').matchAll(/^\| `([\w/]+)` \|[^|]*\|(.*)\|$/gm);
const direct = Object.fromEntries(Array.from(rows, ([, room, imports]) => [room, imports.match(/[\w/]+/g) ?? []]));
const rooms = Object.keys(direct);
const allowedIn = (room) => [room, 'diagnostics', ...direct[room].flatMap(allowedIn)];
const PACKAGES = { syntax: /^@formatjs\//, react: /^react/, codemirror: /^@codemirror\// };
for (const room of rooms.slice(rooms.indexOf('node'))) PACKAGES[room] = /./;

const files = readdirSync('src', { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => name.replaceAll(sep, '/'));
/** The files at the top are the entries, and belong with what they are made of. */
const roomOf = (file) => (file.includes('/') ? rooms.find((room) => file.startsWith(`${room}/`)) : 'api');

/** Imports of types count too. A file of the source is given by its path, a package by its name. */
function importsOf(file) {
  return ts.preProcessFile(readFileSync(join('src', file), 'utf8')).importedFiles.map(({ fileName }) => {
    const path = posix.join(dirname(file), fileName);
    const found = fileName.startsWith('.') && [`${path}.ts`, `${path}/index.ts`].find((each) => files.includes(each));
    return found || fileName;
  });
}

test('the table in the docs has a row for every file', () => {
  expect(files.filter((file) => !roomOf(file))).toEqual([]);
});

test('every row of the table is a folder', () => {
  expect(rooms.filter((room) => !existsSync(join('src', room)))).toEqual([]);
});

test('a row imports only rows above it', () => {
  expect(rooms.filter((room, index) => direct[room].some((other) => !rooms.slice(0, index).includes(other)))).toEqual(
    [],
  );
});

test.each(rooms)('%s imports only what the table allows', (room) => {
  const isAllowed = (target) =>
    files.includes(target) ? allowedIn(room).includes(roomOf(target)) : PACKAGES[room]?.test(target);
  const strays = files
    .filter((file) => roomOf(file) === room)
    .flatMap((file) => importsOf(file).flatMap((target) => (isAllowed(target) ? [] : `${file} → ${target}`)));
  expect(strays).toEqual([]);
});

test('no files import one another in a circle', () => {
  const cleared = new Set();
  const circles = [];
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
    else if (!cleared.has(file) && files.includes(file)) {
      for (const target of importsOf(file)) visit(target, [...trail, file]);
      cleared.add(file);
    }
  };
  for (const file of files) visit(file, []);
  expect(circles).toEqual([]);
});
