import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { renderFile, renderGlob, renderToFolder } from 'pipelet/node';
import templateFile from 'template-file';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { data, optionsOf, rowOf } from './page';

describe('moving from the file functions of template-file', () => {
  const { template, output } = rowOf('template-file');
  const options = optionsOf('template-file');
  const root = mkdtempSync(join(tmpdir(), 'pipelet-migrating-'));
  const file = join(root, 'source/inner/menu.html');
  const glob = `${root.replaceAll('\\', '/')}/source/**/*.html`;
  mkdirSync(join(root, 'source/inner'), { recursive: true });
  writeFileSync(file, template);
  afterAll(() => rmSync(root, { recursive: true }));

  it('renders a file alike', async () => {
    expect(await templateFile.renderFile(file, data)).toBe(output);
    expect(await renderFile(file, data, options)).toBe(output);
  });

  it('yields what the callback was given', async () => {
    const theirs = [];
    const ours = [];
    await templateFile.renderGlob(glob, data, (_, text) => theirs.push(text));
    for await (const { text } of renderGlob(glob, data, options)) ours.push(text);
    expect({ theirs, ours }).toEqual({ theirs: [output], ours: [output] });
  });

  it('keeps the subfolders that template-file flattens', async () => {
    await templateFile.renderToFolder(glob, join(root, 'theirs'), data);
    await renderToFolder(glob, join(root, 'ours'), data, options);
    // template-file may resolve before it has written.
    await vi.waitFor(() => expect(readFileSync(join(root, 'theirs/menu.html'), 'utf8')).toBe(output), 30_000);
    expect(readFileSync(join(root, 'ours/inner/menu.html'), 'utf8')).toBe(output);
  });
});
