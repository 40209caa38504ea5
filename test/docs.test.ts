// Runs each js block of the manual. `value; // => expected` and `value; // throws code` are assertions.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { afterAll, describe, expect, test } from 'vitest';

const FOLDER = resolve('test/.generated');
const pages = ['README.md', 'CONTRIBUTING.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);
const CLAIM = /\/\/ (=>|throws) /g;

function statementsIn(node) {
  return ts.isExpressionStatement(node) ? [node] : node.getChildren().flatMap(statementsIn);
}

function withAssertions(code) {
  let result = "import { expect as $expect } from 'vitest';\n";
  let copied = 0;
  for (const statement of statementsIn(ts.createSourceFile('example.js', code, ts.ScriptTarget.Latest, true))) {
    const [comment, kind, expected] = /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(statement.end)) ?? [];
    if (!comment) continue;
    const value = statement.expression.getText();
    result += code.slice(copied, statement.getStart());
    result +=
      kind === '=>'
        ? `$expect(${value}).toEqual(${expected}\n);`
        : `await $expect((async () => ${value})()).rejects.toMatchObject({ code: '${expected}' });`;
    copied = statement.end + comment.length;
  }
  return result + code.slice(copied);
}

const anchorsOf = (page) =>
  Array.from(readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

mkdirSync(FOLDER, { recursive: true });
afterAll(() => rmSync(FOLDER, { recursive: true }));

describe.each(pages)('%s', (page) => {
  const text = readFileSync(page, 'utf8');

  for (const { 1: code, index } of text.matchAll(/^```js\n([\s\S]*?)^```/gm)) {
    const line = text.slice(0, index).split('\n').length;
    test(`the example at line ${line} does what it says`, async () => {
      const module = withAssertions(code);
      expect(module.match(CLAIM), 'a claim that is not behind a statement').toBeNull();
      const file = join(FOLDER, `${page.replace('/', '-')}-${line}.mjs`);
      writeFileSync(file, module);
      await import(file);
    });
  }

  test('its links lead somewhere', () => {
    const prose = text.replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, '');
    const broken = Array.from(prose.matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)).filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
