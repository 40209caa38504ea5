// No value can change the structure of the output, whatever standard function it passes through and however it is piped.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { parse as parseHtml } from 'parse5';
import { compile, render } from 'pipelet';
import { strictHtml } from 'pipelet/html';
import { stdlib } from 'pipelet/stdlib';
import { afterAll, describe, expect, test } from 'vitest';
import { nodesOf } from '../html/reading';
import { outcomeOf } from '../outcome';

const folder = mkdtempSync(join(tmpdir(), 'pipelet-structure-'));
afterAll(() => rmSync(folder, { recursive: true }));

const eachOf = (read) => (outputs) =>
  outputs.map((output) => {
    try {
      return JSON.stringify(read(output));
    } catch {
      return 'unreadable';
    }
  });

const jsonShape = (value) => (Array.isArray(value) ? value.map(jsonShape) : typeof value);

function htmlShape(page) {
  // Adding <br> is what `nl2br` is for.
  const nodes = nodesOf(parseHtml(page)).filter(({ nodeName }) => nodeName !== '#text' && nodeName !== 'br');
  return nodes.map(({ nodeName, attrs = [], childNodes }) => {
    if (nodeName === 'script') return JSON.parse(childNodes[0].value).length;
    const named = attrs.map(({ name, value }) => {
      if (name === 'href') return [name, /^(javascript|data):/.test(URL.parse(value, 'https://a.example')?.protocol)];
      return name === 'src' ? urlShape(value) : name === 'style' ? value.split(/[:;]/).length : name;
    });
    return [nodeName, named];
  });
}

function urlShape(url) {
  const { pathname, searchParams, hash } = new URL(url, 'https://a.example');
  return [pathname, [...searchParams.keys()], hash];
}

/** One `sh` reads them all, each in a subshell with no programs to find. It prints the number of words, and any marker. */
function shellShapes(commands) {
  const quoted = (command) => `'${command.replaceAll("'", "'\\''")}'`;
  const input = commands.map((command) => `(PATH=; eval ${quoted(command)}) 2>&1 </dev/null; printf '\\0'\n`).join('');
  return execFileSync('sh', { input, cwd: folder, encoding: 'utf8' }).split('\0').slice(0, -1);
}

const html = (mode, frame, markup = '<b title="{{ x }}">{{ y }}</b>') => ({
  mode,
  frame,
  markup,
  read: eachOf(htmlShape),
});

/** `frame` has `@` where the tag goes, and `markup` is a body with structure of its own. */
const MODES = {
  'html, in text': html('html', '<p>@</p><hr>'),
  'html, in an attribute': html('html', `<p title="@" lang='@'></p>`, '{{ x }}&amp;{{ y }}'),
  'strictHtml, in text': html(strictHtml, '<p>@</p><hr>', '<a href="{{ x }}">{{ y }}</a>'),
  'strictHtml, in an attribute': html(strictHtml, `<p title="@" lang='@'></p>`, '{{ x }}&amp;{{ y }}'),
  'strictHtml, in a title and a comment': html(strictHtml, '<title>@</title><!--@--><hr>', '{{ x }}&amp;{{ y }}'),
  'strictHtml, at the start of a URL': html(strictHtml, '<a href="@"></a>', '{{ x }}&amp;{{ y }}'),
  'strictHtml, in a query': html(strictHtml, '<img src="/a?b=@&c=1">', '{{ x }}&amp;d={{ y }}'),
  'strictHtml, in a style': html(strictHtml, '<p style="color: @"></p>', '{{ x }}; font: &quot;{{ y }}&quot;'),
  'strictHtml, in a JSON script': html(
    strictHtml,
    '<script type="application/json">[@]</script><hr>',
    '{{ x }}, "<b>", {{ y }}',
  ),
  'strictHtml, in a JSON string': html(
    strictHtml,
    '<script type="application/json">["@"]</script><hr>',
    '{{ x }}<b>", "{{ y }}',
  ),
  json: {
    mode: 'json',
    frame: '["a", "@", 1]',
    markup: '{{ x }}", "{{ y }}',
    read: eachOf((text) => jsonShape(JSON.parse(text))),
  },
  url: { mode: 'url', frame: '/a?b=@&c=1', markup: '{{ x }}&d={{ y }}', read: eachOf(urlShape) },
  csv: {
    mode: 'csv',
    frame: 'a,@,b\n',
    markup: '{{ x }},{{ y }}',
    read: eachOf((text) =>
      parseCsv(text, { relax_column_count: true }).map((row) => row.map((field) => /^[=@]/.test(field))),
    ),
  },
  shell: { mode: 'shell', frame: 'set -- a @ b; echo $#', markup: '{{ x }} {{ y }}', read: shellShapes },
};

const awkward = fc
  .array(
    fc.constantFrom(
      ...[
        '<',
        '>',
        '<i>',
        '</p>',
        '</title>',
        '</script>',
        '-->',
        '&',
        '&lt;',
        '&#',
        ';',
        '"',
        "'",
        '\\',
        '" id="',
        ',',
        '=1',
        '#',
        '%',
        '%2',
      ],
      ...[
        '\n',
        '\r\n',
        ' ',
        'a',
        'É',
        'java',
        'script:',
        'javascript:',
        '$(echo marker >&2)',
        '`echo marker >&2`',
        '; echo marker;',
      ],
    ),
    { minLength: 1, maxLength: 4 },
  )
  .map((pieces) => pieces.join(''));
const number = fc.integer({ min: 1, max: 9 });
/** Words that some function needs before it gives anything. */
const word = fc.constantFrom('EUR', 'day', 'meter', 'region', 'seconds', 'long', 'NO', '1', 'a');
const text = fc.oneof(
  { weight: 3, arbitrary: awkward },
  { weight: 2, arbitrary: word },
  awkward.map((each) => `d'${each.replaceAll("'", "''")}'`),
);
const date = fc.constantFrom('2026-03-14', '2026-03-15T10:00:00Z');
const record = fc.dictionary(fc.oneof(fc.constant('a'), awkward), awkward, { minKeys: 1, maxKeys: 2 });
const list = fc.oneof(...[awkward, number, record].map((item) => fc.array(item, { minLength: 1, maxLength: 3 })));
const any = fc.oneof(text, number, date, list, record);
const OF_TYPE = { text, number, date, list, object: record, boolean: fc.boolean(), function: awkward, any };

/** A call of a function, with its piped value and each argument in a variable. */
function callOf(name) {
  const { takes: [piped = 'any', ...parameters] = [], named = [] } = stdlib[name].signature ?? {};
  const typeIn = (parameter) => fc.constantFrom(...parameter.replace(/[.?]/g, '').split('|'));
  const argument = (type, label = '') =>
    OF_TYPE[type].map((value) => ({ value, lead: label + (type === 'function' ? 'item => ' : '') }));
  const positional = fc.tuple(...parameters.map((parameter) => typeIn(parameter).chain(argument)));
  const fewest = parameters.filter((parameter) => !/[.?]/.test(parameter)).length;
  const names = named === true ? ['other', 'one', 'a'] : named;
  const option = names.length
    ? fc.array(
        fc.constantFrom(...names).chain((each) => argument('any', `${each}=`)),
        { maxLength: 1 },
      )
    : fc.constant([]);
  const count = fc.integer({ min: fewest, max: parameters.length });
  const input = fc.oneof(
    awkward,
    typeIn(piped).chain((type) => OF_TYPE[type]),
  );
  return fc.tuple(input, awkward, positional, count, option).map(([x, y, given, length, options]) => {
    const all = [...given.slice(0, length), ...options];
    const data = { x, y, ...Object.fromEntries(all.map(({ value }, index) => [`v${index}`, value])) };
    return {
      call: all.length ? `${name}(${all.map(({ lead }, index) => `${lead}v${index}`).join(', ')})` : name,
      data,
    };
  });
}

/** The same data, with letters for what could be structure. Numbers stay, since `repeat` may repeat the author's markup. */
function tamed(value) {
  if (typeof value === 'string') return value.replace(/[^a-z\d]/gi, 'z');
  if (typeof value !== 'object') return value;
  return Array.isArray(value)
    ? value.map(tamed)
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [tamed(key), tamed(item)]));
}

// `raw` is the author's word that a value is markup.
const NAMES = Object.keys(stdlib).filter((name) => name !== 'raw');
const { seed, numRuns } = fc.readConfigureGlobal();
const SETTINGS = { timeZone: 'UTC', currency: 'EUR', now: () => new Date('2026-03-01') };
const MOST_TRIES = 20_000;

/** Most random calls fail whatever the escaping, and would show nothing. */
function workingCalls(name) {
  const working = [];
  for (
    let tries = 0;
    working.length < numRuns / 10 && tries < MOST_TRIES && !(working.length > 2 && tries > 1000);
    tries += 50
  ) {
    const works = ({ call, data }) =>
      !outcomeOf(() => render(`{{ ${pipeOf(name, call)} | json }}`, data, SETTINGS)).code;
    working.push(...fc.sample(callOf(name), { seed: seed + tries, numRuns: 50 }).filter(works));
  }
  return working.slice(0, numRuns / 10);
}

const pipeOf = (name, call) => (stdlib[name].signature?.takes.length === 0 ? `${name}()` : `x | ${call}`);
const calls = new Map(NAMES.map((name) => [name, workingCalls(name)]));

describe.each(Object.entries(MODES))('under %s', (_, { mode, frame, markup, read }) => {
  const templates = new Map();
  function show(tag, data) {
    if (!templates.has(tag))
      templates.set(
        tag,
        outcomeOf(() =>
          compile(
            frame.replaceAll('@', () => tag),
            { ...SETTINGS, escape: mode },
          ),
        ),
      );
    const template = templates.get(tag);
    return template.code ? template : outcomeOf(() => template(data));
  }

  /** Each case has a tag, its data, and an output with the structure that it must have. Gives the cases that rendered. */
  function expectStructure(cases) {
    const rendered = cases
      .map((each) => ({ ...each, output: show(each.tag, each.data) }))
      .filter(({ output, model }) => !output.code && !model.code);
    const models = [...new Set(rendered.map(({ model }) => model))];
    const shapes = new Map(read(models).map((shape, index) => [models[index], shape]));
    const found = read(rendered.map(({ output }) => output));
    const broken = rendered.filter(({ model }, index) => found[index] !== shapes.get(model));
    expect([...new Map(broken.map((each) => [each.name, each])).values()]).toEqual([]);
    return new Set(rendered.map(({ name }) => name));
  }
  const casesOf = (make) =>
    NAMES.flatMap((name) => calls.get(name).map(({ call, data }) => ({ name, data, ...make(call, name, data) })));
  const model = show('{{ x }}', { x: 'a' });

  test('the frame can be read', () => {
    expect(read([model])).not.toContain('unreadable');
  });

  test('a pipe gives one value', () => {
    const rendered = expectStructure([
      ...casesOf((call, name) => ({ tag: `{{ ${pipeOf(name, call)} }}`, model })),
      // Lists and records cannot be printed as they are.
      ...casesOf((call, name) => ({ tag: `{{ ${pipeOf(name, call)} | json }}`, model })),
    ]);
    // A style takes few texts. Elsewhere every function must have been seen to work.
    if (frame.includes('style')) expect(rendered.size).toBeGreaterThan(NAMES.length / 2);
    else expect(NAMES.filter((name) => !rendered.has(name))).toEqual([]);
  });

  test('a piped body of values gives one value', () => {
    const rendered = expectStructure(
      ['{{ x }}', '{{#if y}}{{ x }}{{ y }}{{/if}}'].flatMap((body) =>
        casesOf((call, name) => ({ tag: `{{#${call}}}${body}{{/${name}}}`, model })),
      ),
    );
    expect([...rendered]).toEqual(expect.arrayContaining(['truncate', 'replace', 'slice', 'upper', 'padStart']));
  });

  test('a piped body with markup keeps its structure, or is refused', () => {
    const bodies = [markup, markup.replace(/{{ . }}/g, 'a'), `{{#trim}}${markup}{{/trim}}`];
    const rendered = expectStructure(
      bodies.flatMap((body) =>
        casesOf((call, name, data) => {
          const tag = `{{#${call}}}${body}{{/${name}}}`;
          return { tag, model: show(tag, tamed(data)) };
        }).filter(({ tag, model }) => /{{ . }}|v0/.test(tag) && !model.code),
      ),
    );
    expect(rendered.size).toBeGreaterThan(0);
  });
});
