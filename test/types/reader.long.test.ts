import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { compile, variables } from 'pipelet';
import { stdlib } from 'pipelet/stdlib';
import { placeholders } from 'pipelet/syntax';
import { expect, test } from 'vitest';
import { typeCheck } from './compiler';
import { partials, sample, templates } from './templates';

const sources = fc.sample(templates, Number(process.env.TEMPLATES ?? 120));
const literal = (value: unknown) => JSON.stringify(value);

/** Writes a path of `variables()` as the reader does. */
const keysOf = (path: string) =>
  [...path.matchAll(/\[\]|\["(.*?)"\]|[^.[\]]+/g)].map(([key, quoted]) => `${quoted ?? (key === '[]' ? '\\' : key)}"`);

/** The two may differ on whether they list the holders of what they list. */
const leaves = (paths: string[]) =>
  [...new Set(paths)].filter((path) => !paths.some((other) => other !== path && other.startsWith(path))).sort();

test('the reader finds the paths that variables() finds', () => {
  const { errors, members } = typeCheck(
    `import type { ReadTemplate } from '../../src/types/read';
     import type { stdlib } from '../../src/stdlib';
     type PathsOf<Notes> = Notes extends { path: infer Path } ? Path : Notes;
     type Paths<Source> = ReadTemplate<Source, { standard: typeof stdlib; own: unknown }, ''> extends
       { notes: infer Notes } ? PathsOf<Notes> : 'unreadable';`,
    sources.map((source, index) => `type Paths${index} = Paths<${literal(source)}>;`),
  );
  expect(errors.flat()).toEqual([]);
  const read = sources.map((source, index) => ({ source, paths: members(`Paths${index}`) }));
  const readable = read.filter(({ paths }) => !paths.includes('unreadable'));
  expect(readable.length).toBeGreaterThan(sources.length * 0.9);
  for (const { source, paths } of readable) {
    const expected = variables(compile(source, { partials })).map((path) => keysOf(path).join(''));
    expect(leaves(paths), source).toEqual(leaves(expected));
  }
});

test('the reader of placeholders finds the paths that variables() finds', () => {
  const delimiters = fc.constantFrom(
    ['{', '}'],
    ['[', ']'],
    ['{{', '}}'],
    ['${', '}'],
    ['%', '%'],
    ['$', '$'],
    [':', ''],
  );
  const piece = fc.constantFrom(
    '<',
    '<',
    '>',
    '>',
    '<a>',
    '<b.c>',
    '< ö-1 >',
    'a',
    '1',
    '_',
    '.',
    '-',
    ' ',
    '\\',
    '\n',
    ',',
  );
  const cases = fc
    .sample(fc.tuple(delimiters, fc.array(piece, { maxLength: 10, size: 'max' })), 5 * sources.length)
    .map(([[open, close], pieces]) => ({
      settings: { open, close },
      source: pieces.join('').replace(/[<>]/g, (mark) => (mark === '<' ? open : close)),
    }));
  const { errors, members } = typeCheck(
    `import type { ReadPlaceholders } from '../../src/types/placeholders';
     type Paths<Read> = Read extends { notes: infer Notes extends { path: string } } ? Notes['path'] : 'unreadable';`,
    cases.map(
      ({ source, settings: { open, close } }, index) =>
        `type Paths${index} = Paths<ReadPlaceholders<${literal(source)}, ${literal([open, close])}, ''>>;`,
    ),
  );
  expect(errors.flat()).toEqual([]);
  const readable = cases
    .map((each, index) => ({ ...each, paths: members(`Paths${index}`) }))
    .filter(({ paths }) => !paths.includes('unreadable'));
  expect(readable.length).toBeGreaterThan(cases.length * 0.9);
  for (const { source, settings, paths } of readable) {
    const expected = variables(compile(source, { syntax: placeholders(settings) })).map((path) =>
      keysOf(path).join(''),
    );
    expect(leaves(paths), literal([source, settings])).toEqual(leaves(expected));
  }
});

test('the types name the functions that yield a body, and those that walk a list', () => {
  const { members } = typeCheck('', [
    "type Yielding = import('../../src/types/tags').YieldsBody;",
    "type Walking = import('../../src/types/items').ListFunction;",
  ]);
  const namesOf = (holds) =>
    Object.keys(stdlib)
      .filter((name) => holds(stdlib[name]))
      .sort();
  expect(members('Yielding').sort()).toEqual(namesOf(({ traits }) => traits?.yieldsBody));
  // `count` takes anything.
  expect(members('Walking').sort()).toEqual(
    namesOf((each) => each === stdlib.count || `${each.signature.takes}`.includes('function')),
  );
});

function renders(source: string, data: object): boolean {
  try {
    compile(source, { partials })(data);
    return true;
  } catch {
    return false;
  }
}

test('data that renders is accepted, and much that lacks a value is not', () => {
  const { town: _, ...townless } = sample.user;
  const without = (name: string) => Object.fromEntries(Object.entries(sample).filter(([key]) => key !== name));
  // The lists stay: `each` reads a missing one as empty, but the types ask for it.
  const variants = [sample, ...['name', 'höhe', 'when', 'on'].map(without), { ...sample, user: townless }];
  const cases = sources.flatMap((source) => variants.map((data, variant) => ({ source, data, variant })));
  const { errors } = typeCheck(
    `import { render } from 'pipelet'; ${variants.map((data, index) => `const data${index} = ${literal(data)};`).join('')}`,
    cases.map(({ source, variant }) => `render(${literal(source)}, data${variant});`),
  );
  const results = cases.map((each, index) => ({
    ...each,
    valid: renders(each.source, each.data),
    errors: errors[index],
  }));
  expect(results.filter(({ variant, valid }) => variant === 0 && !valid)).toEqual([]);
  expect(results.filter(({ valid, errors }) => valid && errors.length)).toEqual([]);
  // The rest lacks a value that only a branch reads, which the types leave optional.
  const invalid = results.filter(({ valid }) => !valid);
  expect(invalid.filter(({ errors }) => errors.length).length).toBeGreaterThan(invalid.length / 3);
});

test('a mistake is named in the message', () => {
  const cases = {
    "render('{{ a | uper }}', {})": "Unknown formatter 'uper'",
    "render('{{ a | upper | join }}', {})": "'join' takes a list, but gets text",
    'render(\'{{ a | split:"," | currency }}\', {})': "'currency' takes a number, but gets a list",
    "render('{{ a | keys | upper }}', {})": "'upper' takes text, but gets a list",
    "render('{{ (a > 1) | date }}', {})": "'date' takes a date, but gets a boolean",
    "render('{{ n | number }}', { n: 'three' })": "Expected a number, but got 'three'",
    "render('{{ a }}')": 'This template needs data',
    "render('{{ a }}{{ b }}', { a: 1 })": "Property 'b' is missing",
  };
  const { errors } = typeCheck("import { render } from 'pipelet';", Object.keys(cases));
  expect(errors).toEqual(Object.values(cases).map((message) => [expect.stringContaining(message)]));
});

test('no size or depth makes the compiler give up', () => {
  const repeat = (count: number, piece: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => piece(index)).join('');
  const shapes = [
    (size: number) => repeat(size, (index) => `{{ a${index}.b | truncate:n${index} }}`),
    (size: number) => repeat(Math.min(size, 199), (tag) => `{{ ${repeat(40, (index) => `a${tag}?b${index}:`)}c }}`),
    (size: number) => `{{ ${'('.repeat(size)}a${')'.repeat(size)} }}`,
    (size: number) => `{{ ${'abs(1 + -'.repeat(size)}a${')'.repeat(size)} }}`,
    (size: number) => `{{#each x | slice:${'a[b ? c | f:'.repeat(size)}a${']'.repeat(size)} as y}}{{/each}}`,
    (size: number) => `{{ ${'a ? '.repeat(size)}b }}`,
    (size: number) => `{{ ${'a?b:'.repeat(size)}c }}`,
    (size: number) => `{{ ${'!'.repeat(size)}a }}`,
    (size: number) => `{{ a${'+a'.repeat(size)} }}`,
    (size: number) => `{{ a${'|abs'.repeat(size)} }}`,
    (size: number) => `{{ a${'.b'.repeat(size)} }}`,
    (size: number) => `{{ ${'a | map(a => '.repeat(size)}a${')'.repeat(size)} }}`,
    (size: number) => `{{ a${'|where(x=>x.b)'.repeat(size)} }}`,
    (size: number) => `{{> ${'p'.repeat(size)}${repeat(size, (index) => ` a${index}=b`)}}}`,
    (size: number) => `{{ sum${':1'.repeat(size)} }}`,
    (size: number) => `{{ [${'"",'.repeat(size)}] | join }}`,
    (size: number) => `{{ "${'\\n}}'.repeat(size)}" }}`,
    (size: number) => `${'{{#each a as a}}'.repeat(size)}{{ a }}${'{{/each}}'.repeat(size)}`,
    (size: number) => `${'{{#let a = a.b}}'.repeat(size)}{{ a }}${'{{/let}}'.repeat(size)}`,
    (size: number) => `${'\\{{ {{! a }}'.repeat(size)}${'text '.repeat(size * 20)}`,
  ];
  const calls = shapes.flatMap((shape) =>
    [3, 7, 8, 30, 120, 299, 1200].map((size) => {
      const source = literal(shape(size));
      return `compile(${source}, { formatters: { f: String } })(new Map()); compile(${source}, { formatters: { f: String } }).rich(deep);`;
    }),
  );
  const { errors } = typeCheck(
    `import { compile } from 'pipelet'; interface Deep { a: Deep; b: Deep } declare const deep: Deep;`,
    calls,
  );
  const failed = calls.filter((_, index) => errors[index].some((error) => /excessive|too complex/i.test(error)));
  expect(failed.map((call) => `${call.length} ${call.slice(0, 60)}`)).toEqual([]);
});

test('no size of placeholders makes the compiler give up', () => {
  const calls = [99, 100, 299, 1200].flatMap((size) =>
    [
      '{a}'.repeat(size),
      '{'.repeat(size),
      `{${'a'.repeat(size)}}`,
      `{${'a.'.repeat(size)}a}`,
      `{${' '.repeat(size)}a}`,
    ].map((source) => `compile(${literal(source)}, { syntax: placeholders() }).parts(deep);`),
  );
  const { errors } = typeCheck(
    `import { compile } from 'pipelet'; import { placeholders } from 'pipelet/syntax';
     interface Deep { a: Deep } declare const deep: Deep;`,
    calls,
  );
  expect(errors.flat()).toEqual([]);
});

test('the largest template that is read is checked against all of its data', () => {
  const names = Array.from({ length: 300 }, (_, tag) => ['a', 'b', 'c', 'd'].map((letter) => letter + tag));
  const source = literal(names.map((operands) => `{{ ${operands.join('+')} }}`).join(''));
  const data = literal(Object.fromEntries(names.flat().map((name) => [name, 1])));
  const { errors } = typeCheck("import { render } from 'pipelet';", [
    `render(${source}, ${data});`,
    `render(${source}, {});`,
  ]);
  expect(errors).toEqual([[], [expect.stringContaining("Argument of type '{}' is not assignable")]]);
});

test.each(['types.md', 'migrating.md'])('the examples in %s compile, and fail where and as they say', (name) => {
  const page = readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8');
  const blocks = [...page.matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code.split('\n'));
  expect(blocks.length).toBeGreaterThan(0);
  for (const lines of blocks) {
    const promised = lines.map((_, index) => lines[index - 1]?.match(/@ts-expect-error: (.*)/)?.[1]);
    const { errors } = typeCheck(
      '',
      lines.map((line) => line.replace('@ts-expect-error', '')),
    );
    expect(errors).toEqual(promised.map((message) => (message ? [expect.stringContaining(message)] : [])));
  }
});
