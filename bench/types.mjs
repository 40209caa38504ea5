// What typed templates cost the compiler. Build first, then: node bench/types.mjs
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const TEMPLATES = 200;
const RUNS = 3;

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const declarations = fileURLToPath(new URL('../dist/index.d.ts', import.meta.url));

// Each gives a source and its data. The number goes into the names, so that the compiler can reuse no tag's reading.
const KINDS = [
  (n) => [`Welcome back, {{ user${n}.name }}!`, `{ user${n}: { name: 'Ida' } }`],
  (n) => [
    `{{ user${n}.name | upper }} has {{ count${n} | plural:"# message":"# messages" }}.`,
    `{ user${n}: { name: 'Ida' }, count${n}: 2 }`,
  ],
  (n) => [
    `{{ count${n} | plural(0="Your cart is empty", one="# item", other="# items") }}` +
      `{{#if count${n}}}, {{ total${n} | currency:"USD" }}{{/if}}`,
    `{ count${n}: 3, total${n}: '12.50' }`,
  ],
  (n) => [
    `Order {{ order${n}.id }} of {{ order${n}.placed | date:"long" }}: {{#each order${n}.lines as line${n}}}` +
      `{{ line${n}.title | truncate:20 }} {{ line${n}.price * line${n}.quantity | currency:"EUR" }}{{/each}}`,
    `{ order${n}: { id: 1, placed: new Date(), lines: [{ title: 'Tea', price: 2, quantity: 1 }] } }`,
  ],
  (n) => [
    `Hi {{ nickname${n} ?? "there" }}, your trial {{ days${n} > 0 ? "ends" : "ended" }} {{ end${n} | relative }}.`,
    `{ days${n}: 3, end${n}: new Date() }`,
  ],
];

/** A project that compiles and calls `count` templates. Its last call is wrong, to prove that they are checked. */
function writeProject(folder, count) {
  const lines = Array.from({ length: count }, (_, index) => {
    const [source, data] = KINDS[index % KINDS.length](index);
    return `const template${index} = compile(${JSON.stringify(source)});\ntemplate${index}(${data});`;
  });
  if (count) lines.push('// @ts-expect-error', `template${count - 1}({});`);
  writeFileSync(join(folder, `${count}.ts`), ["import { compile } from 'pipelet';", ...lines].join('\n'));
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'ES2022',
    module: 'Preserve',
    types: [],
    paths: { pipelet: [declarations] },
  };
  const project = join(folder, `${count}.json`);
  writeFileSync(project, JSON.stringify({ compilerOptions, files: [`${count}.ts`] }));
  return project;
}

function secondsFor(project) {
  const start = performance.now();
  execFileSync(process.execPath, [tsc, '--project', project], { stdio: 'inherit' });
  return (performance.now() - start) / 1000;
}

/** The seconds that 200 typical, distinct templates, each compiled and called, add to a run of `tsc`. */
export async function typeCheckCost() {
  const folder = mkdtempSync(join(tmpdir(), 'pipelet-types-'));
  try {
    const projects = [writeProject(folder, 0), writeProject(folder, TEMPLATES)];
    const runs = Array.from({ length: RUNS }, () => projects.map(secondsFor));
    const [empty, full] = projects.map((_, index) => Math.min(...runs.map((run) => run[index])));
    return full - empty;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(`${TEMPLATES} templates add ${(await typeCheckCost()).toFixed(2)} s to tsc`);
}
