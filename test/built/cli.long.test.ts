import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync, symlinkSync, truncateSync, watch } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ENCODINGS, folderWith, IMAGE, modeOf, treeOf } from '../node/folder';
import { environment, installPackage, manifest } from './installed';

const { bin, modules } = installPackage();

/** Words are split at spaces, unless they are given as a list. */
const wordsOf = (line) => (Array.isArray(line) ? line : line.split(' '));

function pipelet(at, line, { input = '', env = {} } = {}) {
  const options = { cwd: at(), input, env: { ...environment, ...env }, encoding: 'utf8', maxBuffer: 2 ** 26 };
  const { status, stdout, stderr } = spawnSync(bin, wordsOf(line), options);
  return { status, stdout, stderr };
}

const start = (at, line) => spawn(bin, wordsOf(line), { cwd: at(), env: environment });
const success = (stdout = '') => ({ status: 0, stdout, stderr: '' });

describe('templates and data', () => {
  test('a template comes from a file, -e or stdin', () => {
    const at = folderWith({ 'a.txt': '{{n}}\n' });
    expect(pipelet(at, 'render -s n=1 a.txt')).toEqual(success('1\n'));
    expect(pipelet(at, 'render -e {{n}} -s n=01234')).toEqual(success('01234'));
    expect(pipelet(at, 'render -s n=1', { input: ENCODINGS['UTF-16 LE']('é{{n}}') })).toEqual(success('é1'));
  });

  test('data comes from JSON, YAML, .env, modules and stdin, and later sources win', () => {
    const at = folderWith({
      'a.json': '{"a": 1, "b": 0, /* c */ "id": 12345678901234567890,}',
      'b.yaml': 'b: 1.10\nc: 0',
      '.env': 'c=no\nd=0',
      'd.mjs': 'setInterval(() => {}, 1000); export default async () => ({ d: 4, e: 0, f: async () => 6 });',
      'e.cjs': 'module.exports = { e: 5, g: 0 };',
    });
    const line = 'render -e {{[a,b,c,d,e,f,g,h,id]|join:"/"}} -s h=8 -d a.json b.yaml -d .env -d d.mjs -d e.cjs -d -';
    expect(pipelet(at, line, { input: '{"g": 7, "h": 0}' })).toEqual(
      success('1/1.10/no/4/5/6/7/8/12345678901234567890'),
    );
  });

  test('the environment and the host are out of reach unless asked for', () => {
    const at = folderWith();
    const env = { SECRET: 's' };
    expect(pipelet(at, 'render -e {{SECRET}}', { env })).toMatchObject({ status: 1, stdout: '' });
    expect(pipelet(at, 'render -e {{env("SECRET")}}', { env })).toMatchObject({ status: 1, stdout: '' });
    expect(pipelet(at, 'render -e {{SECRET}} --env', { env })).toEqual(success('s'));
    expect(pipelet(at, 'render -e {{env("SECRET")}} --host', { env })).toEqual(success('s'));
  });

  test('--use loads plain, async and prepared functions, from ESM and CommonJS', () => {
    const at = folderWith({
      'a.mjs': `import { prepared } from 'pipelet';
        export const where = prepared(({ locale }) => (text) => text + locale);
        export default { later: async (text) => text + '!' };`,
      'b.cjs': `const { safe } = require('pipelet'); module.exports = { formatters: { bold: (text) => safe('<b>' + text) } };`,
    });
    symlinkSync(modules, at('node_modules'));
    const line = 'render -e {{"a"|where|later|bold}} -u a.mjs -u b.cjs --locale pl --escape html';
    expect(pipelet(at, line)).toEqual(success('<b>apl!'));
  });

  test('--use loads a package for import alone, and TypeScript where Node or an installed loader can', () => {
    const at = folderWith({
      'node_modules/shop/package.json': '{"exports": {"import": "./a.mjs"}}',
      'node_modules/shop/a.mjs': 'export const f = () => "f";',
      // No Node reads an enum by stripping types.
      'a.ts': 'import { b } from "./b"; enum E { a = 1 } export const g = (): number => E.a + b;',
      'b.ts': 'export const b: number = 1;',
    });
    const render = () => pipelet(at, 'render -e {{f()}}{{g()}} -u shop -u a.ts', { env: { NODE_OPTIONS: '' } });
    expect(render()).toMatchObject({ status: 2, stderr: expect.stringMatching(/a\.ts: .*npm install --save-dev tsx/) });
    symlinkSync(resolve('node_modules/jiti'), at('node_modules/jiti'));
    expect(render()).toEqual(success('f2'));
  });

  test.each([
    [['{{ 5 | currency }}', '--currency', 'EUR', '--locale', 'de_DE'], '5,00\u00a0€'],
    [['{{ 0 | time:"HH" }}', '--time-zone', 'Asia/Tokyo'], '09'],
    [['{{ a }}', '--missing', 'keep'], '{{ a }}'],
    [['{{ "a b" }}', '--escape', 'url'], 'a%20b'],
    [['<% 1 + 1 %>{{', '--delimiters', '<% %>'], '2{{'],
    [['{{#n}}{{.}}{{/n}}', '--syntax', 'mustache'], '2'],
    [['{n, plural, other {# files}}', '--syntax', 'icu'], '2 files'],
    [['{%n}', '--syntax', 'runty'], '2'],
    [['${a:-1}$n', '--syntax', 'shell'], '12'],
    [['[n]{n}', '--syntax', 'placeholders', '--delimiters', '[ ]'], '2{n}'],
    [['{{> p}}', '--partials', 'parts'], 'part'],
  ])('render -e %j', (words, stdout) => {
    expect(pipelet(folderWith({ 'parts/p.txt': 'part' }), ['render', '-s', 'n=2', '-e', ...words])).toEqual(
      success(stdout),
    );
  });

  test.each(Object.entries(ENCODINGS))('files in %s, with CRLF and odd names, give the same result', (name, encode) => {
    const files = {
      'My Café.HTML': '“{{ a }}”\r\n{{ b }}{{ c }}\r\n',
      'Å.JSON': '{"a": "é&"}',
      'B.YML': 'b: €\r\n',
      'C.ENV': 'c=ü\r\n',
    };
    const at = folderWith(Object.fromEntries(Object.entries(files).map(([file, text]) => [file, encode(text)])));
    const { status, stdout, stderr } = pipelet(at, 'render *.html -d Å.JSON B.YML C.ENV');
    expect([status, stdout]).toEqual([0, '“é&amp;”\r\n€ü\r\n']);
    expect(stderr.match(/^warning: .*Windows-1252/gm)?.length ?? 0).toBe(name === 'Windows-1252' ? 4 : 0);
  });
});

describe('--out', () => {
  test('is a file for one template, and may be a folder', () => {
    const at = folderWith({ 'page.tpl': '{{ "<" }}' });
    for (const out of ['out/a.html', 'out/']) expect(pipelet(at, `render page.tpl -o ${out}`)).toEqual(success());
    expect(pipelet(at, 'render -e {{0+1}} -o out/b')).toEqual(success());
    expect(pipelet(at, 'render page.tpl -o out/c --escape none')).toEqual(success());
    expect(treeOf(at('out'))).toEqual({ 'a.html': '&lt;', 'page.tpl': '<', b: '1', c: '<' });
  });

  test('keeps the tree, the modes and the binary files of a glob', () => {
    const at = folderWith({ 'in/bin/run': '{{ name }}', 'in/logo.dat': IMAGE });
    chmodSync(at('in/bin/run'), 0o750);
    expect(pipelet(at, 'render in/** -s name=app -o out')).toEqual(success());
    expect([treeOf(at('out'))['bin/run'], modeOf(at('out/bin/run'))]).toEqual(['app', 0o750]);
    expect(readFileSync(at('out/logo.dat'))).toEqual(IMAGE);
  });

  test('does not replace a file that the shell has opened as stdin or stdout', () => {
    const at = folderWith({ a: '{{ "a" }}', log: 'old ' });
    const shell = (line) => spawnSync('sh', ['-c', `"$0" ${line}`, bin], { cwd: at(), env: environment }).status;
    expect([shell('render -o a < a'), shell('render a -o /dev/stdout >> log')]).toEqual([2, 0]);
    expect(treeOf(at())).toEqual({ a: '{{ "a" }}', log: 'old a' });
  });

  test('keeps what a descriptor holds already, and what the shell writes to it next', () => {
    const at = folderWith({ log: 'old ' });
    const script =
      '"$0" render -e a -o /dev/stderr 2>> log; { printf b >&3; "$0" render -e c -o /dev/fd/3; printf d >&3; } 3> three';
    expect(spawnSync('sh', ['-c', script, bin], { cwd: at(), env: environment }).status).toBe(0);
    expect(treeOf(at())).toEqual({ log: 'old a', three: 'bcd' });
  });

  test('all failing files are reported, and the old outputs stay', () => {
    const at = folderWith({
      'in/a': 'new',
      'in/b': '{{ x }}',
      'in/c': '{{> p}}',
      'parts/p.txt': '\n{{ y }}',
      'out/a': 'old',
    });
    const { status, stderr } = pipelet(at, 'render in --partials parts -o out');
    expect([status, stderr.match(/^error: \S+/gm)]).toEqual([1, ['error: in/b:1:4', 'error: parts/p.txt:2:4']]);
    expect(treeOf(at('out'))).toEqual({ a: 'old' });
  });

  test.each(['SIGINT', 'SIGTERM'])(
    '%s while writing leaves the old outputs whole and no stray file',
    async (signal) => {
      const names = Array.from({ length: 3000 }, (_, index) => `${index}`);
      const at = folderWith({ ...Object.fromEntries(names.map((name) => [`in/${name}`, 'new'])), 'out/0': 'old' });
      const child = start(at, 'render in -o out');
      const watcher = watch(at('out'), () => {
        watcher.close();
        child.kill(signal);
      });
      const [code, endedBy] = await once(child, 'exit');
      expect([code, endedBy]).toEqual([null, signal]);
      // On a busy machine the signal may come only once the files are being moved in.
      expect([{ 0: 'old' }, Object.fromEntries(names.map((name) => [name, 'new']))]).toContainEqual(treeOf(at('out')));
    },
  );
});

describe('failures', () => {
  const files = {
    'a/t.txt': '{{ "a" }}',
    'b/t.txt': '{{ "b" }}',
    'a/escape.md': '{{> ../data.json}}',
    'data.json': '{}',
    'broken.yaml': 'a: 1\na: 2',
    'throws.mjs': '\nthrow new Error("No luck");',
    'stuck.mjs': 'export default () => new Promise(() => {});',
    'huge.json': '',
    'logo.png': IMAGE,
  };

  test.each([
    ['render -e {{1|uper}}', 1, /<eval>:1:5 .*Did you mean "upper"/],
    ['render a/t.txt -d broken.yaml', 1, /broken\.yaml:2:1 This key is repeated/],
    ['render a/t.txt -d throws.mjs', 1, /throws\.mjs: The module failed on line 2: No luck\./],
    ['render a/t.txt -d stuck.mjs', 1, /never settled/],
    ['render a/t.txt -d huge.json', 1, /huge\.json: .*64 MiB/],
    ['render a/escape.md', 1, /outside the folder/],
    ['render logo.png', 1, /binary/],
    ['render -e {{"ab"}} --limit output=1', 1, /output limit of 1/],
    ['render none.txt', 2, /none\.txt: There is no such file/],
    ['render *.html -o out', 2, /No file matches/],
    ['render a/t.txt -d none.json', 2, /none\.json: .*no such file/],
    ['render a/t.txt -u none', 2, /no such file or package/],
    ['render a/t.txt -u stuck.mjs', 2, /no named function/],
    ['render a/t.txt -o a/t.txt', 2, /also an input/],
    ['render -e x -d data.json -o data.json', 2, /also an input/],
    ['render a/t.txt b/t.txt -o out', 2, /Both a\/t\.txt and b\/t\.txt/],
    ['render a/*.txt -o data.json', 2, /need a folder/],
    ['render -e x -o a', 2, /Give --out a file/],
    ['render a/t.txt -e x', 2, /not both/],
    ['render a/t.txt --env prod.env', 2, /--data prod\.env/],
    ['render -d -', 2, /not both/],
    ['render -e x --locale x', 2, /BCP 47/],
    ['render -e x --syntax liquid', 2, /Allowed choices/],
    ['render -e x --delimiters <%', 2, /an opener and a closer/],
    [['render', '-e', 'x', '--syntax', 'shell', '--delimiters', '< >'], 2, /does not apply/],
    ['render --locle de', 2, /Did you mean --locale/],
    ['rendr', 2, /Did you mean render/],
    [[], 2, /Usage: pipelet/],
  ])('"%s" exits with %i and a plain message, and changes nothing', (line, code, message) => {
    const at = folderWith(files);
    truncateSync(at('huge.json'), 2 ** 26 + 1);
    const { status, stdout, stderr } = pipelet(at, line);
    expect({ status, stdout, stderr }).toEqual({ status: code, stdout: '', stderr: expect.stringMatching(message) });
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(stderr).not.toContain('\x1b');
    expect(readdirSync(at())).not.toContain('out');
    expect(['a/t.txt', 'data.json'].map((name) => readFileSync(at(name), 'utf8'))).toEqual(['{{ "a" }}', '{}']);
  });
});

describe('habits', () => {
  test('--help has examples, and --version the version', () => {
    const at = folderWith();
    for (const line of ['--help', 'render --help']) {
      expect(pipelet(at, line)).toEqual(success(expect.stringContaining('Examples:\n  pipelet render')));
    }
    expect(pipelet(at, '--version')).toEqual(success(`${manifest.version}\n`));
  });

  test('stdout is streamed: text is out before a later value is ready', async () => {
    const at = folderWith({
      'a.mjs':
        'export default { answer: () => new Promise((done) => process.stdin.once("data", (line) => done(`${line}`))) };',
    });
    const child = start(at, 'render -e first{{answer}} -d a.mjs');
    expect(String(await once(child.stdout, 'data'))).toBe('first');
    child.stdin.end('second');
    expect(String(await once(child.stdout, 'data'))).toBe('second');
  });

  const long = ['render', '-e', '{{#each range(1, 300000) as n}}{{ n }}\n{{/each}}'];

  test('a large output arrives whole', () => {
    const lines = pipelet(folderWith(), long).stdout.split('\n');
    expect([lines.length, lines.at(-2)]).toEqual([300_001, '300000']);
  });

  test('a closed pipe ends the run quietly', async () => {
    const child = start(folderWith(), long);
    child.stdout.once('data', () => child.stdout.destroy());
    const [stderr, [code]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
    expect([code, stderr.join('')]).toEqual([0, '']);
  });
});
