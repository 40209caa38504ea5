import { expect, test } from 'vitest';
import { bundle, typeErrors } from '../react/toolchain';

test('the result is typed by the values', () => {
  expect(typeErrors('test/text/typing.ts')).toEqual([]);
});

test('the tag shakes out of a bundle that does not use it, by its own annotations', async () => {
  // Bundled first, as the package is, so that no "sideEffects" flag can drop whole files.
  const built = await bundle("export * from 'pipelet/core';", { format: 'esm' });
  const keeping = (name) => bundle(built.replace(/^export \{[^}]*\};/m, `export { ${name} };`), { format: 'esm' });
  expect(await keeping('compile')).not.toContain('text tag');
  expect(await keeping('text')).toContain('text tag');
});
