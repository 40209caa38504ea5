import { execFileSync } from 'node:child_process';
import { Command } from 'commander';
import fc from 'fast-check';
import JSON5 from 'json5';
import { describe, expect, test, vi } from 'vitest';
import { loadData } from '../../src/cli/data/load';
import { spreadLists } from '../../src/cli/lists';
import { addRenderCommand } from '../../src/cli/render';
import { Reporter } from '../../src/cli/report';
import { parseDocument } from '../../src/node/documents/read';
import { folderWith } from '../node/folder';

function renderCommand() {
  const program = new Command();
  addRenderCommand(program, new Reporter());
  return program.commands[0];
}

function load(files, set = [], warn = vi.fn()) {
  const at = folderWith(files);
  return loadData({ data: Object.keys(files).map((name) => at(name)), set }, warn);
}

describe('JSON', () => {
  test('may have comments and trailing commas', async () => {
    expect(await load({ 'a.JSON': '// c\n{ "a": [1, 2,], /* c */ "b": "//", }' })).toEqual({ a: [1, 2], b: '//' });
  });

  test('agrees with JSON.parse', async () => {
    const isExact = (text) => !/\d{16}/.test(text);
    const texts = fc.json().filter(isExact);
    await fc.assert(
      fc.asyncProperty(texts, async (text) => {
        expect((await parseDocument(text, 'a.json', vi.fn())).value).toEqual(JSON.parse(text));
      }),
    );
  });

  test.each([
    ['9007199254740991', 9007199254740991],
    ['9007199254740993', 9007199254740993n],
    ['-12345678901234567890123', -12345678901234567890123n],
    ['0.12345678901234567890', '0.12345678901234567890'],
    ['1e999', '1e999'],
    ['1e-999', '1e-999'],
    ['19.90', 19.9],
    ['0.00', 0],
    ['1E3', 1000],
  ])('loses no digit of %s', async (text, value) => {
    expect(await load({ 'a.json': `{"n": ${text}}` })).toEqual({ n: value });
  });

  test('warns of a repeated key', async () => {
    const warn = vi.fn();
    expect(await load({ 'a.json': '{"a": 1,\n"a": 2}' }, [], warn)).toEqual({ a: 2 });
    expect(warn).toHaveBeenCalledWith(expect.objectContaining({ line: 2 }));
  });

  test('nested without end is a limit', async () => {
    await expect(load({ 'a.json': '['.repeat(200_000) })).rejects.toMatchObject({ code: 'limit' });
  });
});

describe('JSON5', () => {
  test('has bare keys, single quotes, and its own numbers and escapes', async () => {
    const text = `// it's {\n{ a: 'x"\\\ny', nullable: [+.5, 5., -0x1F, null, true,], /* ' */ $é\\u0061: "\\x41//", NaN: {} }`;
    expect(await load({ 'a.JSON5': text })).toEqual({
      a: 'x"y',
      nullable: [0.5, 5, -31, null, true],
      $éa: 'A//',
      NaN: {},
    });
  });

  test('agrees with its own library', async () => {
    const texts = fc.jsonValue().map((value) => JSON5.stringify(value, undefined, 1));
    await fc.assert(
      fc.asyncProperty(
        texts.filter((text) => !/\d{16}/.test(text)),
        async (text) => {
          expect((await parseDocument(text, 'a.json5', vi.fn())).value).toEqual(JSON5.parse(text));
        },
      ),
    );
  });

  test('loses no digit, and warns of a repeated key', async () => {
    const warn = vi.fn();
    const data = await load({ 'a.json5': '{a: 1,\na: 9007199254740993, b: .12345678901234567890}' }, [], warn);
    expect(data).toEqual({ a: 9007199254740993n, b: '0.12345678901234567890' });
    expect(warn).toHaveBeenCalledWith(expect.objectContaining({ line: 2 }));
  });
});

describe('YAML', () => {
  const circle = 'name: a\nroot: &root\n  self: *root';

  test('that holds itself is data, until it has to be merged with more of its kind', async () => {
    const data = await load({ 'a.yaml': circle, 'b.yaml': 'root: {self: {n: 1}}' }, ['root.m=2']);
    expect([data.root.self.n, data.root.m, data.root.self.self.self]).toEqual([1, 2, data.root.self.self]);
    await expect(load({ 'a.yaml': circle, 'b.yaml': circle })).rejects.toThrow(/b\.yaml:3:9 .*its own anchor "&root"/);
  });

  test('a module that holds itself is named', async () => {
    const module = 'const data = {}; data.self = data; export default data;';
    await expect(load({ 'a.mjs': module, 'b.mjs': module })).rejects.toThrow(/b\.mjs: This data holds itself/);
  });

  const kept = ['01234', 'no', 'on', '1.10', '1.0', '1e3', '0x1F', '0o17', '+47', '.inf', '-0', '12:30', '2026-03-04'];

  test.each(kept)('keeps %s as written, in values and keys, under any version', async (text) => {
    for (const head of ['', '%YAML 1.1\n---\n']) {
      expect(await load({ 'a.yaml': `${head}${text}: ${text}` })).toEqual({ [text]: text });
    }
  });

  test('has numbers, big integers, booleans and null', async () => {
    const data = await load({ 'a.YML': '[0, -1.5, 12345678901234567890, false, null, !!float 1.10]' });
    expect(data).toEqual([0, -1.5, 12345678901234567890n, false, null, 1.1]);
  });

  test('has anchors and merge keys, and --set changes only the alias that it names', async () => {
    const data = await load({ 'a.yaml': 'a: &x {n: 1}\nb: *x\nc: {<<: *x, m: 2}' }, ['b.n=3']);
    expect(data).toEqual({ a: { n: 1 }, b: { n: 3 }, c: { n: 1, m: 2 } });
  });

  test('with only comments is no data', async () => {
    expect(await load({ 'a.yaml': '# later' })).toEqual({});
  });
});

describe('.env', () => {
  test.each([
    ['A=01234', '01234'],
    ['export A = two words # note', 'two words'],
    ['A=pa#ss=$B', 'pa#ss=$B'],
    ['A=#fff', '#fff'],
    ['A= # none', ''],
    ['A="a\\n\\"b\\" # c" # note', 'a\n"b" # c'],
    ["A='C:\\new'", 'C:\\new'],
    ['A=""', ''],
    ['A="color: \\"#fff\\""', 'color: "#fff"'],
    ['A="{\\"a\\": 1}"', '{"a": 1}'],
    [`A=${JSON.stringify(JSON.stringify(['C:\\x', 'a\nb']))}`, JSON.stringify(['C:\\x', 'a\nb'])],
    ['A="C:\\dir\\" # the "dir"', 'C:\\dir\\'],
  ])('reads %s', async (line, value) => {
    expect(await load({ '.env.local': `# c\n\n${line}\nB=1` })).toEqual({ A: value, B: '1' });
  });

  test('backslashes are read as node --env-file reads them', async () => {
    const piece = fc.constantFrom('\\', '\\\\', 'n', 'r', 't', '$', 'C:', ' ', '#', '\n', 'é');
    const texts = fc.sample(fc.string({ unit: piece }), 300);
    const values = ['C:\\tools\\redis', ...texts].flatMap((text) => [...'"\'`'].map((mark) => mark + text + mark));
    const at = folderWith({ '.env': values.map((value, index) => `V${index}=${value}\n`).join('') });
    const words = [`--env-file=${at('.env')}`, '-p', 'JSON.stringify(process.env)'];
    const printed = JSON.parse(execFileSync(process.execPath, words, { env: {}, encoding: 'utf8' }));
    const expected = Object.fromEntries(values.map((_, index) => [`V${index}`, printed[`V${index}`]]));
    expect(await loadData({ data: [at('.env')] }, vi.fn())).toEqual(expected);
  });

  test('a Windows path that gains a line break gets a warning', async () => {
    const warn = vi.fn();
    expect(await load({ '.env': 'A="a\\nb"\nB="C:\\new"' }, [], warn)).toEqual({ A: 'a\nb', B: 'C:\new' });
    expect(warn.mock.calls).toEqual([[expect.objectContaining({ line: 2, frame: '' })]]);
  });

  test.each(['\n', '\r\n', '\r'])('is known without a name, after a comment and the line end %j', async (end) => {
    expect(await load({ settings: `# c${end}A=1${end}` })).toEqual({ A: '1' });
  });

  test('an error does not show the line, which may be a secret', async () => {
    const error = await load({ '.env': 'KEY="hunter2' }).catch((thrown) => thrown);
    expect(String(error)).toMatch(/\.env:1:5 This quote is not closed\.$/);
  });
});

test.each(['\n', '\r\n', '\r'])('data is the same with the line end %j', async (end) => {
  const files = { 'a.yaml': '# c\na: |\n  1\n  2\n', '.env': 'b="1\n2"\nc=3\n', 'a.json': '// c\n{"d": 4}' };
  const saved = Object.entries(files).map(([name, text]) => [name, text.replaceAll('\n', end)]);
  expect(await load(Object.fromEntries(saved))).toEqual({ a: '1\n2\n', b: '1\n2', c: '3', d: 4 });
});

test.each([
  ['a.json', '{"a": 1\n"b": 2}', /Expected ","/],
  ['a.json', "{\n'a': 1}", /straight double quotes/],
  ['a.json', '{\n"zip": 01234}', /cannot start with 0/],
  ['a.json', '{\n"a": "C:\\dir"}', /backslash/],
  ['a.json', '{\n\u00a0"a": 1}', /no-break space/],
  ['a.json', '\n', /empty/],
  ['a.json', '{\na: 1}', /JSON5/],
  ['a.yaml', '\n```yaml\na: 1\n```', /Markdown code fence/],
  ['a.json5', '{a: 1,\r\nb: 1 2}', /not valid JSON5: invalid character '2'/],
  ['a.json5', '{\na: "b\nc"}', /not valid JSON5/],
  ['a.yaml', 'a: &a\n  <<: *a', /its own anchor/],
  ['a.yaml', 'a: 1\na: 2', /repeated/],
  ['a.yaml', 'a:\n\tb: 2', /tabs/],
  ['a.yaml', 'a:\n\u00a0\u00a0b: 2', /no-break space/],
  ['a.yaml', 'a: 1\nb:\u00a02\nc: 3', /no-break space/],
  ['a.yaml', 'a: 1\n---\nb: 2', /several YAML documents/],
  ['a.yaml', 'a: 1\nb: {{ name }}', /in quotes/],
  ['a.yaml', 'a: 1\nb: *.txt', /no anchor/],
  ['a.yaml', 'a: 1\nb: !Ref c', /!Ref/],
  ['.env', 'A=1\nbroken line\nB=2', /Expected NAME=value/],
  ['.env', 'A=1\nB="x" y', /after the closing quote/],
])('%s holding %j is refused with its line and cause', async (name, text, cause) => {
  const expected = {
    code: 'syntax',
    line: 2,
    file: expect.stringContaining(name),
    reason: expect.stringMatching(cause),
  };
  await expect(load({ [name]: text })).rejects.toMatchObject(expected);
});

test.each([
  ['a.json', '{"a": {"b": "text"}}'],
  ['a.json5', '{a: {b: "text"}}'],
  ['a.yaml', 'a:\n  b: "text"'],
])('%s knows where a value is written', async (name, source) => {
  const document = await parseDocument(source, name, vi.fn());
  const { start, end } = document.spanOf(['a', 'b']);
  expect([source.slice(start, end), document.spanOf(['c'])]).toEqual(['"text"', undefined]);
});

describe('merging', () => {
  test('later files win key by key, and replace lists', async () => {
    const data = await load({
      'a.json': '{"db": {"host": "a", "port": 1}, "l": [1, 2]}',
      'b.yaml': 'db: {host: b}\nl: [3]',
    });
    expect(data).toEqual({ db: { host: 'b', port: 1 }, l: [3] });
  });

  test('a list is data only on its own, and a single value never', async () => {
    await expect(load({ 'a.json': '[1]', 'b.json': '{}' })).rejects.toThrow(/a\.json: Only names with values/);
    await expect(load({ 'a.yaml': 'name:Ida' })).rejects.toThrow(/Expected names with values/);
  });

  test('__proto__ and constructor are keys like any other', async () => {
    const files = { 'a.json': '{"__proto__": {"a": 1}}', 'b.yaml': '__proto__: {b: 2}' };
    const data = await load(files, ['__proto__.c=3', 'constructor.prototype.d=4']);
    expect(JSON.stringify(data)).toBe('{"__proto__":{"a":1,"b":2,"c":3},"constructor":{"prototype":{"d":4}}}');
    expect(Object.keys(Object.prototype)).toEqual([]);
    expect(Object.getPrototypeOf(data)).toBe(Object.prototype);
  });
});

describe('--set', () => {
  test.each([
    [['zip=01234', 'v=1.10', 'e=', 'q=a=b', 'x=null'], { zip: '01234', v: '1.10', e: '', q: 'a=b', x: 'null' }],
    [['n=0', 'on=true', 'off=false'], { n: 0, on: true, off: false }],
    [['a.b[0].c=x', 'a.b.1=y', 'd\\.e=z'], { a: { b: [{ c: 'x' }, 'y'] }, 'd.e': 'z' }],
  ])('%j', async (settings, data) => {
    expect(await load({}, settings)).toEqual(data);
  });

  test.each(['name', '=1', 'a..b=1', 'list.3=1', 'list.length=0', 'text.a=1'])('%s is wrong usage', async (setting) => {
    await expect(load({ 'a.json': '{"list": [1], "text": "t"}' }, [setting])).rejects.toMatchObject({
      code: 'bad-option',
    });
  });
});

test.each([
  ['render t.txt -d a.json b.yaml -s a=1 b=2', 'render t.txt -d a.json -d b.yaml -s a=1 -s b=2'],
  ['render -d a.json .env -e x', 'render -d a.json -d .env -e x'],
  ['render -e -s a=1', 'render -e -s a=1'],
  ['render -o -e -d a.json t.json', 'render -o -e -d a.json t.json'],
  ['render -- -s a=1 b=2', 'render -- -s a=1 b=2'],
  ['render t.txt --data=a.json b.yaml -sa=1 b=2', 'render t.txt --data=a.json -d b.yaml -sa=1 -s b=2'],
  ['render -d a.json config.json', 'render -d a.json config.json'],
  ['render t.txt -d a.json u.txt -s a=1 v.txt', 'render t.txt -d a.json u.txt -s a=1 v.txt'],
])('"%s" is read as "%s"', (given, meant) => {
  expect(spreadLists(given.split(' '), renderCommand()).join(' ')).toBe(meant);
});
