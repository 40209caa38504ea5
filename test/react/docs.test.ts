import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bundle, root } from './toolchain';

const blocks = [...readFileSync(`${root}docs/react.md`, 'utf8').matchAll(/```jsx\n(.*?)```/gs)].map(([, code]) => code);

// Each block ends with an element, and a comment that holds its HTML.
test.each(blocks)('example %# of the manual renders what it says, with no warning', async (code) => {
  const [, setUp, element, html] = /^(.*?\n)(<.*);\n\/\/ (.*)\n$/s.exec(code);
  const program = await bundle(
    `import { renderToString } from 'react-dom/server';
     console.error = console.log;
     ${setUp}
     console.log(renderToString(${element}));`,
    { platform: 'node' },
  );
  expect(execFileSync(process.execPath, { input: program, encoding: 'utf8' })).toBe(`${html}\n`);
});

test('toReact alone brings no parser and no standard function', async () => {
  const code = await bundle("export { toReact } from 'pipelet/react';", { format: 'esm', external: ['react'] });
  expect(code).toContain('// src/react/nodes.ts');
  expect(code).not.toMatch(/\/\/ src\/(lexer|parser|stdlib|engine)\//);
});
