import { describe, expect, test, vi } from 'vitest';
import { loadFunctions } from '../../src/config/functions';
import { readConfig } from '../../src/config/read';
import { pipelet, success } from '../cli/command';
import { ENCODINGS, folderWith, treeOf } from '../node/folder';

const NAME = 'pipelet.config.json';
const project = (config, files = {}) => folderWith({ [NAME]: JSON.stringify(config), ...files });

describe('settings', () => {
  test.each([
    [{ locale: 'de', currency: 'EUR' }, '{{ 5 | currency }}', '5,00\u00a0€'],
    [{ timeZone: 'Asia/Tokyo' }, '{{ 0 | time:"HH" }}', '09'],
    [{ missing: 'keep', $schema: 'x' }, '{{ b }}', '{{ b }}'],
    [{ escape: 'url' }, '{{ "a b" }}', 'a%20b'],
    [{ escape: false, syntax: 'mustache' }, '{{less}}', '<'],
    [{ delimiters: ['<%', '%>'] }, '<% n %>', '2'],
    [{ delimiters: '[ ]', syntax: 'placeholders' }, '[n]{n}', '2{n}'],
    [{ host: true }, '{{ os() }}', process.platform],
    [{ syntax: 'mustache', readers: { mustache: { dottedKeys: true } } }, '{{a.b}}', 'dotted'],
    [{ syntax: 'mustache.js', readers: { mustache: { dottedKeys: true } } }, '{{a.b}}{{list}}', 'dotted1,2'],
    [{ syntax: 'mustache', readers: { mustache: { dialect: 'mustache.js' } } }, '{{list}}', '1,2'],
    [{ syntax: 'i18next', readers: { i18next: { defaultNS: 'shop' } } }, '{{less}}{{- less}}{{x}}', '&lt;<{{x}}'],
    [{ syntax: 'pipes' }, '${b|default:007}', '007'],
    [{ syntax: 'pipes', readers: { pipes: { open: '[', close: ']' } } }, '[n]', '2'],
    [{ escape: 'strict-html' }, '<a href="/{{ less }}">{{ less }}</a>', '<a href="/%3C">&lt;</a>'],
    [{ syntax: 'shell', readers: { shell: { bare: 'upper' } } }, '$n ${n}', '$n 2'],
    [{ syntax: 'placeholders', readers: { placeholders: { open: ':', close: '' } } }, '/:n/', '/2/'],
    [{ syntax: 'placeholders', readers: { placeholders: { pattern: '%(\\w+)%' } } }, '%n%', '2'],
    [{ syntax: 'placeholders', readers: { placeholders: { pattern: '/x_(\\w)/i' } } }, 'X_n', '2'],
  ])('%j applies', async (config, template, text) => {
    const at = project(config, { 'data.json': '{"n": 2, "a.b": "dotted", "less": "<", "list": [1, 2]}' });
    expect(await pipelet(at, ['render', '-e', template, '-d', 'data.json'])).toEqual(success(text));
  });

  test.each([
    ['render a.html', '<a href="javascript:/">'],
    ['render a.html --syntax mustache.js', '<a href="javascript:&#x2F;">'],
    ['render a.html --escape strict-html', '<a href="about:invalid">'],
  ])('"%s" prints %s', async (line, text) => {
    const at = folderWith({ 'a.html': '<a href="{{link}}">' });
    expect(await pipelet(at, `${line} -s link=javascript:/`)).toEqual(success(text));
  });

  test('check finds what strict-html refuses', async () => {
    const at = project({ escape: 'strict-html' }, { 'a.html': '<a onclick="{{ a }}">' });
    expect(await pipelet(at, 'check a.html')).toMatchObject({ status: 1, stdout: expect.stringMatching(/a\.html:1:/) });
    expect(await pipelet(at, 'check a.html --escape html')).toMatchObject({ status: 0 });
  });

  test("the file's base keeps no template from being checked, and a folder does not mean the file itself", async () => {
    const files = { 'mail/a.txt': '{{ a | uper }}', 'mail/a.txt.d.ts': '{{', 'en.json': '{"a": ""}', 'de.json': '{}' };
    const at = project({ base: 'en', delimiters: ['{{', '}}'] }, files);
    expect((await pipelet(at, 'check mail')).stdout).toMatch(/"upper".*1 error and 0 warnings in 1 file/s);
    expect((await pipelet(at, 'check .')).stdout).toMatch(/"upper".*de\.json.* in 3 files/s);
  });

  test('a switch of the file can be turned off', async () => {
    const at = project({ host: true, strict: true }, { 'a.txt': ENCODINGS['Windows-1252']('é') });
    const lines = ['render -e {{os()}}', 'render -e {{os()}} --no-host', 'check a.txt', 'check a.txt --no-strict'];
    for (const [index, status] of [0, 1, 1, 0].entries()) expect((await pipelet(at, lines[index])).status).toBe(status);
  });

  test('a flag overrides its own key, and no other', async () => {
    const at = project({ locale: 'de', currency: 'EUR', limits: { output: 6 } });
    expect(await pipelet(at, 'render -e {{5|currency}} --locale en')).toEqual(success('€5.00'));
    expect((await pipelet(at, 'render -e {{50|currency}} --limit steps=999')).stderr).toMatch(/output limit of 6/);
    expect(await pipelet(at, 'render -e {{50|currency}} --limit output=9')).toEqual(success('50,00\u00a0€'));
    expect(await pipelet(at, 'render -e {{0.5|number}} --no-config')).toEqual(success('0.5'));
  });

  test("--syntax takes that reader's options, and leaves the delimiters of the file's syntax", async () => {
    const at = project({ delimiters: '< >', readers: { shell: { bare: 'upper' } } });
    expect(await pipelet(at, 'render -e $n${n} -s n=1 --syntax shell')).toEqual(success('$n1'));
  });

  test("--use adds to the file's modules, and wins", async () => {
    const at = project(
      { use: 'a.mjs' },
      { 'a.mjs': 'export const f = () => 1, g = () => 2;', 'b.mjs': 'export const g = () => 3;' },
    );
    expect(await pipelet(at, 'render -e {{f()}}{{g()}} -u b.mjs')).toEqual(success('13'));
  });

  test("paths and packages start at the config's folder", async () => {
    const at = folderWith({
      'app/settings.json': '{"use": ["./a.mjs", "shop"], "partials": "parts", "schema": "data.json"}',
      'app/a.mjs': 'export const f = () => 1;',
      'app/node_modules/shop/index.js': 'exports.g = () => 2;',
      'app/parts/p.txt': '{{ f() }}{{ g() }}',
      'app/data.json': '{"type": "object", "properties": {"name": {"type": "string"}}}',
      't.txt': '{{ nmae }}',
    });
    expect(await pipelet(at, 'render -e {{>p}} --config app/settings.json')).toEqual(success('12'));
    expect((await pipelet(at, 'check t.txt --config app/settings.json')).stdout).toMatch(/Did you mean "name"/);
  });

  test.each([
    ['check en.json --strict', /^No problems/],
    ['types en.json', /\bn: Numeric/],
    ['compile en.json', /plural/],
  ])('"%s" reads the file too', async (line, printed) => {
    const at = project({ syntax: 'icu' }, { 'en.json': '{"a": "{n, plural, one {a {b}} other {{b}}}"}' });
    expect(await pipelet(at, line)).toEqual(success(expect.stringMatching(printed)));
  });

  test('no output replaces the config', async () => {
    const at = project({});
    expect((await pipelet(at, `render -e x -o ${NAME}`)).stderr).toMatch(/also an input/);
    expect(treeOf(at())).toEqual({ [NAME]: '{}' });
  });

  test.each(Object.entries(ENCODINGS))('a config in %s, with comments, is read', async (_, encode) => {
    const at = folderWith({ [NAME]: encode('// é\r\n{ "format": "js", "fastPaths": true, }') });
    expect(await readConfig(undefined, vi.fn(), at())).toEqual({ format: 'js', fastPaths: true, configFile: at(NAME) });
  });
});

describe('faults', () => {
  test.each([
    ['"locle": "de"', '"locle"', /Unknown key "locle"\. Did you mean "locale"\?/],
    ['"time-zone": "UTC"', '"time-zone"', /Did you mean "timeZone"/],
    ['"__proto__": {}', '"__proto__"', /The keys are use, syntax/],
    ['"out": "build"', '"out"', /the flag --out/],
    ['"dottedKeys": true', '"dottedKeys"', /"readers": { "mustache": { "dottedKeys"/],
    ['"syntax": "moustache"', '"moustache"', /"syntax" must be "native", .* Did you mean "mustache"/],
    ['"format": "ts"', '"ts"', /"json" or "js"/],
    ['"fastPaths": "true"', '"true"', /true or false/],
    ['"locale": "x"', '"x"', /BCP 47/],
    ['"locale": null', 'null', /BCP 47/],
    ['"timeZone": "Oslo"', '"Oslo"', /IANA/],
    ['"encoding": "ansi"', '"ansi"', /such as shift_jis/],
    ['"limits": { "step": 1 }', '"step"', /Did you mean "steps"/],
    ['"limits": { "steps": -1 }', '-1', /"limits.steps" must be a number/],
    ['"use": ["none.js"]', '"none.js"', /no such file or package/],
    ['"use": "none.js"', '"none.js"', /no such file or package/],
    ['"use": [1]', '1', /must be text/],
    ['"partials": "none"', '"none"', /no folder/],
    ['"syntax": "icu", "delimiters": "< >"', '"< >"', /does not apply/],
    ['"readers": { "mustach": {} }', '"mustach"', /Did you mean "mustache"/],
    ['"readers": { "mustache": { "dotedKeys": true } }', '"dotedKeys"', /Did you mean "dottedKeys"/],
    ['"readers": { "placeholders": { "pattern": "(" } }', '"("', /regular expression/],
    ['"readers": { "placeholders": { "pattern": "a" } }', '{ "pattern": "a" }', /needs a group/],
  ])('%s is refused at %s', async (members, place, reason) => {
    const source = `{\n${members}\n}`;
    const at = folderWith({ [NAME]: source });
    const error = await readConfig(undefined, vi.fn(), at()).catch((thrown) => thrown);
    expect(error).toMatchObject({ code: 'bad-option', file: at(NAME), line: 2, reason: expect.stringMatching(reason) });
    expect(source.slice(error.start, error.end)).toBe(place);
  });

  test('a config that is named must exist, and must be an object', async () => {
    const at = folderWith({ 'list.json': '[]' });
    expect(await pipelet(at, 'render -e x')).toEqual(success('x'));
    expect(await pipelet(at, 'render -e x --config none.json')).toMatchObject({ status: 2, stdout: '' });
    expect((await pipelet(at, 'render -e x --config list.json')).stderr).toMatch(/list\.json:1:1 .*must be an object/);
  });
});

test('a function knows the way to it from its module', async () => {
  const at = folderWith({
    'a.mjs': 'export const a = () => 1, functions = { b() {} }; export default { c() {}, formatters: { d() {} } };',
  });
  const routes = Array.from(await loadFunctions([at('a.mjs')]), ([name, { route }]) => [name, route.join('.')]);
  expect(Object.fromEntries(routes)).toEqual({ a: 'a', b: 'functions.b', c: 'default.c', d: 'default.formatters.d' });
});
