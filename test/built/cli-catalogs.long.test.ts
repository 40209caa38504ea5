import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'pipelet-catalogs-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** A folder with these files and the package installed. An object is written as JSON. */
function project(files) {
  const cwd = mkdtempSync(join(scratch, 'app-'));
  const write = (name, content) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(join(cwd, name), isRaw ? content : JSON.stringify(content, undefined, 2));
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(root, join(cwd, 'node_modules/pipelet'), 'junction');
  const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  const pipelet = (...args) => node(join(root, 'dist/cli.js'), ...args);
  const findings = (...args) => JSON.parse(pipelet('check', ...args, '--json').stdout);
  const brief = (...args) =>
    findings(...args).map(({ file, line, severity, code, key, keys }) =>
      `${file}:${line} ${severity} ${code} ${key ?? keys ?? ''}`.trim(),
    );
  return { cwd, write, node, pipelet, findings, brief };
}

describe('pipelet check on templates', () => {
  const schema = { type: 'object', properties: { name: { type: 'string' } } };

  test('reports every file, and the partials that they include, once', () => {
    const app = project({
      'mail/a.html': '{{ nmae }}\n{{> footer}}{{> nowhere}}{{> ../outside}}',
      'mail/footer.html': '{{ name }}\n{{ name | uper }}',
      'mail/config.json': '{"a": "{{ name | default:"x" }}"}',
      'schema.json': schema,
    });
    expect(app.brief('mail', '--schema', 'schema.json')).toEqual([
      'mail/a.html:1 error unknown-variable',
      'mail/a.html:2 error unknown-partial',
      'mail/footer.html:2 error unknown-function',
      'mail/a.html:2 error blocked-access',
    ]);
  });

  test('exits with 0 for warnings, 1 for errors and 2 for wrong usage', () => {
    const app = project({ 'a.txt': '{{ n | plural:"a":"b" | shout }}', 'use.mjs': 'export const shout = String;' });
    const status = (...args) => app.pipelet('check', ...args).status;
    expect(app.pipelet('check', 'a.txt', '-u', 'use.mjs').stdout).toBe('No problems in 1 file.\n');
    expect(status('a.txt', '-u', 'use.mjs', '--locale', 'pl')).toBe(0);
    expect(status('a.txt', '-u', 'use.mjs', '--locale', 'pl', '--strict')).toBe(1);
    expect([status('a.txt'), status('b.txt'), status('a.txt', '--base', 'en'), status()]).toEqual([1, 2, 2, 2]);
  });
});

describe('pipelet check on catalogs', () => {
  const en = {
    hi: 'Hi {{ user.name }}',
    cart: { size: '{{ n | plural:"# item":"# items" }}', kind: '{{ n | plural:"Item":"Items" }}' },
    bye: 'Bye {{ name }}',
    day_one: 'a day',
    day_other: '{{count}} days',
    step_one: 'First',
    step_two: 'Second',
  };

  test('finds invented and dropped variables, absent forms, and missing and stray keys', () => {
    const pl = {
      hi: 'Cześć {{ user.imie }}',
      cart: { size: '{{ n | plural:"# rzecz":"# rzeczy" }}', kind: 'Rzeczy' },
      bye: 'Pa',
      day_one: 'dzień',
      day_few: '{{count}} dni',
      step_one: '',
      old: 'x',
      older: 'y',
    };
    expect(project({ 'l/en.json': en, 'l/pl.json': pl, 'l/README.md': '{{' }).brief('l', '--base', 'en')).toEqual([
      'l/pl.json:2 warning unused-variable hi',
      'l/pl.json:2 error unknown-variable hi',
      'l/pl.json:4 warning plural-form cart.size',
      'l/pl.json:7 warning unused-variable bye',
      'l/pl.json:8 warning plural-form day',
      'l/pl.json:1 warning missing-key step_two',
      'l/pl.json:1 warning missing-key step_one',
      'l/pl.json:1 warning stray-key old,older',
    ]);
  });

  test('a form may spell out its count only if it is for a fixed one', () => {
    const ru = { day_one: 'день', day_few: '{{count}} дня', day_many: '{{count}} дней' };
    const de = { day_one: 'ein Tag', day_other: '{{count}} Tage', day_few: '{{count}} Tagen' };
    const app = project({ 'en.json': { day_one: 'a day', day_other: '{{count}} days' }, 'ru.json': ru, 'de.json': de });
    expect(app.brief('ru.json', 'de.json', '--base', 'en')).toEqual([
      'ru.json:2 warning unused-variable day_one',
      'de.json:4 warning plural-form day_few',
    ]);
  });

  test('a regional catalog needs only what its language lacks', () => {
    const files = { 'en.json': { a: '', b: '' }, 'en_GB.json': {}, 'pt.yml': 'a: x', 'pt-BR.json': {} };
    expect(project(files).brief('en_GB.json', 'pt-BR.json', '--base', 'en')).toEqual([
      'pt-BR.json:1 warning missing-key b',
    ]);
  });

  test('folders are locales, and their files are compared by name', () => {
    const files = { 'l/en/id.json': { a: '{x}' }, 'l/en/nav.json': { b: 'b' }, 'l/de/id.yaml': 'a: "{y}{x}"' };
    expect(project({ ...files, 'l/de/own.json': { c: 'c' } }).brief('l', '--base', 'en', '--syntax', 'icu')).toEqual([
      'l/de/id.yaml:1 error unknown-variable a',
      'l/de/own.json:1 warning stray-key c',
      'l/de/nav.json:1 warning missing-key b',
    ]);
  });

  const json = '{\n  "a": {\n    "b": "\\"\\u00E9\\ud83d\\ude00\\n\\\\ {{ x | uper }}"\n  }\n}';
  test.each([
    ['JSON with escapes', 'en.json', json, 3],
    ['JSON with a BOM and CRLF', 'en.JSON', `\ufeff${json.replaceAll('\n', '\r\n')}`, 3],
    ['JSON in UTF-16', 'en.json', Buffer.from(`\ufeff${json}`, 'utf16le'), 3],
    ['JSON with comments', 'en.json', '{ // c\n"a.b": "{{ x | uper }}",\n}', 2],
    ['a YAML block', 'en.yaml', 'a:\n  b: |- # c\n    uper\n\n    {{ x | uper }}\n', 5],
    ['folded YAML', 'en.yaml', "a:\n  b: 'it''s\n    {{ x | uper }}'\n", 3],
    ['YAML under its locale', 'en.yml', 'en:\n  a:\n    b: Hi {{ x | uper }}\n', 3],
  ])('points into %s', (_, name, content, line) => {
    const [finding, ...rest] = project({ [name]: content }).findings(name);
    const [text, marks] = finding.frame.split('\n');
    expect([finding, ...rest]).toMatchObject([{ file: name, key: 'a.b', line, code: 'unknown-function' }]);
    expect(text.slice(marks.indexOf('^'), marks.length)).toBe('uper');
  });

  test('a file that cannot be read is a finding, and the rest are still checked', () => {
    const app = project({
      'l/de.json': '{\n"a" 1}',
      'l/en.json': { a: '{{' },
      'l/fr.json': '[]',
      'l/it.yml': 'a: {{ x }}',
    });
    expect(app.brief('l', '--base', 'en')).toEqual([
      'l/de.json:2 error syntax',
      'l/fr.json:1 error bad-value',
      'l/it.yml:1 error syntax',
      'l/en.json:2 error syntax a',
    ]);
  });

  test('an empty file is not passed over in silence', () => {
    expect(project({ 'de.yaml': '\n' }).brief('de.yaml')).toEqual(['de.yaml:1 warning bad-value']);
  });

  test('a reference finds the other namespaces and the base on disk, though one file is named', () => {
    const app = project({
      'l/en/common.json': { brand: 'Shop' },
      'l/en/cart.json': { a: '{{> common.brand}}', b: 'x' },
      'l/pl/common.json': { own: 'x' },
      'l/pl/cart.json': { a: '{{> common.brand}} {{> common.own}}', b: '{{> common.gone}}' },
      'i/en/common.json': { brand: 'Shop' },
      'i/en/cart.json': { a: '$t(common:brand)', b: '$t(common:gone)' },
    });
    expect(app.brief('l/pl/cart.json', '--base', 'en')).toEqual(['l/pl/cart.json:3 error unknown-partial b']);
    expect(app.brief('i/en/cart.json', '--syntax', 'i18next')).toEqual(['i/en/cart.json:3 warning unknown-key b']);
  });

  test('--catalog reads a file of any name', () => {
    const app = project({ 'texts.json': { a: '{{ n | plural:"a":"b" }}' } });
    expect(app.brief('texts.json', '--catalog', '--locale', 'pl')).toEqual(['texts.json:2 warning plural-form a']);
  });
});

describe('types', () => {
  const compilerOptions = { strict: true, module: 'nodenext', noEmit: true, resolveJsonModule: true, types: [] };
  const typeErrors = (app) => {
    app.write('tsconfig.json', {
      compilerOptions: { ...compilerOptions, lib: ['es2023'], skipDefaultLibCheck: true },
      files: ['app.ts'],
    });
    return app.node(join(root, 'node_modules/typescript/bin/tsc')).stdout;
  };

  test('pipelet types makes t checked for JSON catalogs', () => {
    const en = {
      cart: { size: '{{ n | plural:"# item":"# items" }}' },
      hi: 'Hi {{ user.name | upper }}{{ title ?? "" }}, {{ at | date }}',
      rows: '{{#each rows as row}}{{ row.price | own }}{{ row.n + 1 }}{{/each}}',
      bye: 'Bye',
      day_one: 'a day',
      day_other: '{{count}} days',
      terms: '{{#link}}terms{{/link}}',
    };
    const app = project({
      'locales/en.json': en,
      'icu/en/inbox.json': { new: '<b>{n, plural, one {# mail} other {# mails}}</b> {who}' },
      'app.ts': `
        import { createMessages } from 'pipelet/messages';
        import type { Icu } from './icu';
        import en from './locales/en.json';
        import type { MessageData } from './messages';
        const t = createMessages<MessageData>({ en }, { locale: 'en' });
        t('cart.size', { n: 1 });
        t('cart.size', { n: '12.5' });
        t('hi', { user: { name: 'Ida' }, at: new Date() });
        t('rows', { rows: [{ price: {}, n: 1 }] });
        t('bye');
        t('terms', { link: (body) => body });
        t.with({ locale: 'de' }).parts('day', { count: 2 });
        // @ts-expect-error
        t('cart.sise', { n: 1 });
        // @ts-expect-error
        t('cart.size');
        // @ts-expect-error
        t('cart.size', { n: 'three' });
        // @ts-expect-error
        t('hi', { user: {}, at: 0 });
        // @ts-expect-error
        t('rows', { rows: [{ price: 1, n: true }] });
        // @ts-expect-error
        t('day', {});
        const u = createMessages<Icu>({});
        u.parts('inbox.new', { n: 1, who: { element: true }, b: (children) => children.length });
        // @ts-expect-error
        u('inbox.new', { n: 1, who: 'Ida' });
        const loose = createMessages({ en });
        loose('cart.size', { anything: 1 });
        // @ts-expect-error
        loose('cart.sise');
        loose('day', { count: 1, more: 2 });
        // @ts-expect-error
        loose('day', { more: 2 });`,
    });
    expect(app.pipelet('types', 'locales/en.json', '-o', 'messages.d.ts').stderr).toBe('');
    app.write('icu.d.ts', app.pipelet('types', 'icu/en', '--syntax', 'icu', '--name', 'Icu').stdout);
    expect(typeErrors(app)).toBe('');
  });

  test('constant catalogs type their keys and data', () => {
    const app = project({
      'app.ts': `
        import { icu } from 'pipelet/icu';
        import { createMessages, loadMessages } from 'pipelet/messages';
        const t = createMessages(
          {
            en: { cart: { size: '{{ n | plural:"# item":"# items" }}' }, bye: 'Bye', day_one: 'a day', day_other: '{{ what }}' },
            de: { bye: 'Tschüss', own: '{{ x | shout }}{{ site }}', steps: ['a', '{{ b }}'] },
          },
          { locale: 'de', fallback: 'en', globals: { site: 'x' }, formatters: { shout: (text: string) => text } },
        );
        t('cart.size', { n: 3 });
        t('bye');
        t('own', { x: 'a' });
        t('steps.0');
        t('steps.1', { b: 1 });
        t('day', { count: 1, what: 'x' });
        const key: string = 'bye';
        if (t.has(key)) key.length;
        // @ts-expect-error
        t('cart');
        // @ts-expect-error
        t('cart.size', { n: 'three' });
        // @ts-expect-error
        t.parts('cart.size');
        // @ts-expect-error
        t('day', { what: 'x' });
        // @ts-expect-error
        t('day', { count: 1 });
        // @ts-expect-error
        createMessages({ en: {} }, { fallback: 5 });
        createMessages({ en: { a: 'x' } })('a');
        createMessages({ en: { a: '{n} {{' } }, { syntax: icu() })('a', { n: 1 });
        createMessages({} as Record<string, Record<string, string>>)(key, { n: 1 });
        createMessages({ en: JSON.parse('{}') })(key);
        createMessages({} as Record<string, object>)(key);
        loadMessages({})(key, { n: 1 });`,
    });
    expect(typeErrors(app)).toBe('');
  });

  test('a message that does not parse is an error with its line, and nothing is written', () => {
    const app = project({ 'en.json': { a: 'x', b: '{{ + }}' }, 'de.json': {} });
    expect(app.pipelet('types', 'en.json', '-o', 'out.d.ts')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('en.json:3:12 b: '),
    });
    expect(existsSync(join(app.cwd, 'out.d.ts'))).toBe(false);
    expect(app.pipelet('types', '*.json').stderr).toContain('Choose one with --base');
  });
});

describe('pipelet compile', () => {
  test('templates and ICU catalogs render from a bundle that holds no parser', () => {
    const app = project({
      'mail.html': '<p>{{ name | upper }}</p>',
      'locales/en.json': { cart: { size: '{n, plural, one {# item} other {# items}}' }, bye: 'Bye' },
      'locales/pl.yaml': 'cart:\n  size: "{n, plural, one {# rzecz} few {# rzeczy} other {# rzeczy!}}"',
      'app.mjs': `
        import { loadMessages } from 'pipelet/messages';
        import { load } from 'pipelet/runtime';
        import { number, pluralForm, upper } from 'pipelet/stdlib';
        import en from './built/en.json';
        import pl from './built/pl.json';
        import mail from './mail.json';
        const formatters = { number, pluralForm, upper };
        const t = loadMessages({ en, pl }, { locale: 'pl', fallback: 'en', formatters });
        console.log(load(mail, { formatters })({ name: '<i>' }), load(en['cart.size'], { formatters })({ n: 1 }));
        console.log(t('cart.size', { n: 5 }), t('bye'));`,
    });
    app.write('mail.json', app.pipelet('compile', 'mail.html').stdout);
    expect(app.pipelet('compile', 'locales', '--syntax', 'icu', '--out', 'built').stderr).toBe('');
    const bundle = (entry) => {
      buildSync({
        absWorkingDir: app.cwd,
        entryPoints: [entry],
        bundle: true,
        logLevel: 'error',
        outfile: 'bundle.js',
      });
      return readFileSync(join(app.cwd, 'bundle.js'), 'utf8');
    };
    const parserTexts = ['This block is never closed', 'EXPECT_ARGUMENT_CLOSING_BRACE'];
    app.write(
      'full.mjs',
      "import { compile } from 'pipelet'; import { icu } from 'pipelet/icu'; compile('', { syntax: icu() });",
    );
    const [full, lean] = [bundle('full.mjs'), bundle('app.mjs')];
    expect(parserTexts.map((text) => [full.includes(text), lean.includes(text)])).toEqual([
      [true, false],
      [true, false],
    ]);
    expect(app.node('bundle.js').stdout).toBe('<p>&lt;I&gt;</p> 1 item\n5 rzeczy! Bye\n');
  });

  test('several files on stdout are one object by name', () => {
    const stored = JSON.parse(project({ 't/a.txt': 'a', 't/b/c.csv': 'c' }).pipelet('compile', 't').stdout);
    expect(stored).toMatchObject({ 'a.txt': { version: 1 }, 'b/c.csv': { defaults: { escape: 'csv' } } });
  });

  test('reports every broken file, writes nothing, and never overwrites a catalog', () => {
    const app = project({ 't/a.txt': '{{ + }}', 't/en.json': { ok: '', bad: '{{' }, 'l/en.json': { a: 'x' } });
    const { status, stderr } = app.pipelet('compile', 't', '-o', 'out');
    expect([status, existsSync(join(app.cwd, 'out'))]).toEqual([1, false]);
    expect(stderr).toMatch(/a\.txt:1:4[\s\S]*en\.json:3:11 bad: /);
    expect(app.pipelet('compile', 'l', '-o', 'l').status).toBe(2);
    expect(JSON.parse(readFileSync(join(app.cwd, 'l/en.json'), 'utf8'))).toEqual({ a: 'x' });
  });
});
