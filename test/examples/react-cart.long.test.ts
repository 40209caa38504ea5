import { expect, test } from 'vitest';
import { copyShop } from './shop';

const { run } = copyShop('shop-checked');

test('the catalogs have no findings, and the code compiles against their types', () => {
  expect(run('dist/cli.js', 'check', 'locales', '--strict')).toBe('No problems in 3 files.\n');
  run('dist/cli.js', 'types', 'locales', '--out', 'src/message-data.d.ts');
  expect(run('node_modules/typescript/bin/tsc')).toBe('');
});
