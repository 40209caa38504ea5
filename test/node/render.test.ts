import { chmodSync, existsSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { pathToFileURL } from 'node:url';
import { prepared, render, TemplateError } from 'pipelet';
import { hostFunctions, renderFile, renderGlob, renderToFolder } from 'pipelet/node';
import { describe, expect, test, vi } from 'vitest';
import { ENCODINGS, folderWith, IMAGE, modeOf, treeOf } from './folder';

async function collect(files) {
  const all = [];
  for await (const file of files) all.push(file);
  return all;
}

describe('renderFile', () => {
  test('renders a path or a file URL, and waits for promises', async () => {
    const at = folderWith({ 'my café.txt': 'Hi {{ name | upper }}\r\n' });
    expect(await renderFile(at('my café.txt'), { name: Promise.resolve('Ida') })).toBe('Hi IDA\r\n');
    expect(await renderFile(pathToFileURL(at('my café.txt')), { name: 'Bo' })).toBe('Hi BO\r\n');
  });

  test('compiles once for equal options, and again for others', async () => {
    const at = folderWith({ a: '{{ n | mark }} {{ n | number }}' });
    const setUp = vi.fn(() => () => '!');
    const mark = prepared(setUp);
    const renderIn = (locale) => renderFile(at('a'), { n: 1.5 }, { locale, formatters: { mark } });
    expect([await renderIn('en'), await renderIn('de'), await renderIn('en')]).toEqual(['! 1.5', '! 1,5', '! 1.5']);
    expect(setUp).toHaveBeenCalledTimes(2);
  });

  test('notices a change to a template or a partial, even with the same size and time', async () => {
    const at = folderWith({ a: 'A{{> b}}', b: '1' });
    const rewrite = (name, text) => {
      const { atime, mtime } = statSync(at(name));
      writeFileSync(at(name), text);
      utimesSync(at(name), atime, mtime);
    };
    expect(await renderFile(at('a'))).toBe('A1');
    rewrite('b', '2');
    expect(await renderFile(at('a'))).toBe('A2');
    rewrite('a', 'B{{> b}}');
    expect(await renderFile(at('a'))).toBe('B2');
  });

  test('notices a change within the same options object', async () => {
    const at = folderWith({ a: '{{ f() }}' });
    const options = { functions: { f: () => 1 } };
    expect(await renderFile(at('a'), {}, options)).toBe('1');
    options.functions.f = () => 2;
    expect(await renderFile(at('a'), {}, options)).toBe('2');
  });

  test.each([
    ['a.html', '&lt;&quot;'],
    ['A.HTM', '&lt;&quot;'],
    ['a.xml', '&lt;&quot;'],
    ['a.svg', '&lt;&quot;'],
    ['a.html.tpl', '&lt;&quot;'],
    ['a.JSON', '<\\"'],
    ['a.csv', '"<"""'],
    ['a.txt', '<"'],
    ['a.html.txt', '<"'],
  ])('escapes %s by its extension, unless told otherwise', async (name, escaped) => {
    const at = folderWith({ [name]: '{{ a }}' });
    expect(await renderFile(at(name), { a: '<"' })).toBe(escaped);
    expect(await renderFile(at(name), { a: '<"' }, { escape: false })).toBe('<"');
  });

  test('a fault names the file and the line', async () => {
    const at = folderWith({ a: '\n{{ nmae }}' });
    await expect(renderFile(at('a'), {})).rejects.toMatchObject({ code: 'missing-value', file: at('a'), line: 2 });
  });

  test('a file that cannot be read is a TemplateError with its cause', async () => {
    const at = folderWith();
    const error = await renderFile(at('none')).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TemplateError);
    expect(error).toMatchObject({ code: 'bad-option', file: at('none'), cause: { code: 'ENOENT' } });
    await expect(renderFile(at())).rejects.toThrow(/is a folder/);
  });

  test.each([null, { locle: 'de' }, { onWarning: 1 }, { signal: {} }, { partials: 'no/such/folder' }])(
    'refuses the options %j',
    async (options) => {
      await expect(renderFile(folderWith({ a: '' })('a'), {}, options)).rejects.toMatchObject({ code: 'bad-option' });
    },
  );

  test('tells onWarning of a guessed encoding', async () => {
    const at = folderWith({ a: ENCODINGS['Windows-1252']('{{ n }} €') });
    const onWarning = vi.fn();
    expect(await renderFile(at('a'), { n: 5 }, { onWarning })).toBe('5 €');
    expect(onWarning).toHaveBeenCalledOnce();
  });
});

describe('renderGlob', () => {
  const files = { 'b.txt': 'b', 'A.TXT': 'a', 'c.md': 'c', 'sub/d.txt': 'd', '.git/e.txt': 'e', '[id] (1)/f.txt': 'f' };

  test('gives the path and text of each text file', async () => {
    const at = folderWith({ 'a.txt': '{{ n }}', image: IMAGE });
    expect(await collect(renderGlob(at('*'), { n: 1 }))).toEqual([{ path: at('a.txt'), text: '1' }]);
  });

  test.each([
    [['*.txt'], 'ab'],
    [['*.{txt,md}'], 'abc'],
    [['**/*.txt'], 'afbd'],
    [['sub'], 'd'],
    [['c.md', '*'], 'cab'],
    [['**', '!sub', '!*.md'], 'afb'],
    [['[id] (1)/*.txt'], 'f'],
    [['[id] (1)/f.txt'], 'f'],
  ])('%j finds its files in order, each once', async (patterns, texts) => {
    const at = folderWith(files);
    const absolute = patterns.map((pattern) => pattern.replace(/^!?/, (mark) => `${mark}${at()}/`));
    expect((await collect(renderGlob(absolute))).map(({ text }) => text).join('')).toBe(texts);
  });

  test('a pattern that matches nothing is an error, even beside one that does', async () => {
    const at = folderWith(files);
    await expect(collect(renderGlob([at('*.txt'), at('*.html')]))).rejects.toThrow(/\*\.html: No file matches/);
    await expect(collect(renderGlob([at('*.md'), `!${at('*')}`]))).rejects.toThrow(/No file is left/);
  });
});

describe('renderToFolder', () => {
  test('keeps the tree below the base, dot files, modes and binary files', async () => {
    const at = folderWith({ 'in/bin/run.sh': '{{ name }}', 'in/.gitignore': '{{ name }}', 'in/logo': IMAGE });
    chmodSync(at('in/bin/run.sh'), 0o775);
    const written = await renderToFolder(at('in/**'), at('out'), { name: 'app' });
    expect(written).toEqual(['out/.gitignore', 'out/bin/run.sh', 'out/logo'].map((name) => at(name)));
    expect(treeOf(at('out'))).toEqual({ '.gitignore': 'app', 'bin/run.sh': 'app', logo: expect.any(String) });
    expect(readFileSync(at('out/logo'))).toEqual(IMAGE);
    expect(modeOf(at('out/bin/run.sh'))).toBe(0o775);
  });

  test('reports every failing file, and writes nothing', async () => {
    const at = folderWith({ 'in/a': 'fine', 'in/b': '{{ x }}', 'in/new/c': '{{ + }}', 'out/a': 'old' });
    const error = await renderToFolder(at('in'), at('out')).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TemplateError);
    expect(error).toMatchObject({ code: 'missing-value', file: at('in/b') });
    expect(error.errors.map(({ file }) => file)).toEqual([at('in/b'), at('in/new/c')]);
    expect(treeOf(at('out'))).toEqual({ a: 'old' });
    expect(existsSync(at('out/new'))).toBe(false);
  });

  test('refuses to overwrite a template or a partial', async () => {
    const at = folderWith({ 'in/a': '{{> a}}', 'parts/a': 'part' });
    for (const out of ['in', 'parts']) {
      await expect(renderToFolder(at('in/*'), at(out), {}, { partials: at('parts') })).rejects.toThrow(/also an input/);
    }
    expect(treeOf(at())).toEqual({ 'in/a': '{{> a}}', 'parts/a': 'part' });
  });

  test('a signal stops it', async () => {
    const at = folderWith({ 'in/a': 'fine', 'in/b': '{{ stop }}' });
    const controller = new AbortController();
    const stop = () => new Promise(() => controller.abort('enough'));
    await expect(renderToFolder(at('in'), at('out'), { stop }, { signal: controller.signal })).rejects.toBe('enough');
    expect(existsSync(at('out'))).toBe(false);
  });
});

describe('hostFunctions', () => {
  const onHost = (source) => render(source, {}, { functions: hostFunctions });

  test('are off unless passed', async () => {
    const at = folderWith({ a: '{{ "HOME" | env }}' });
    await expect(renderFile(at('a'))).rejects.toMatchObject({ code: 'unknown-function' });
  });

  test('tell of the machine', () => {
    expect(onHost('{{ hostname() }} {{ os() }} v{{ runtimeVersion() }}')).toBe(
      `${hostname()} ${process.platform} ${process.version}`,
    );
    expect(onHost('{{ user() }}')).not.toBe('');
    expect(onHost('{{ uuid() }} {{ uuid() == uuid() }}')).toMatch(/^[\da-f-]{36} false$/);
  });

  test('env reads variables and nothing inherited', () => {
    vi.stubEnv('PIPELET_PORT', '81');
    expect(onHost('{{ env("PIPELET_PORT") }} {{ env("PIPELET_NONE") ?? 80 }} {{ env("toString") ?? 0 }}')).toBe(
      '81 80 0',
    );
    vi.unstubAllEnvs();
  });
});
