import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('npm start confirms an order in three languages, without code generation', () => {
  const output = execFileSync(
    process.execPath,
    ['--disallow-code-generation-from-strings', 'examples/order/index.mjs'],
    { encoding: 'utf8' },
  );
  const expected = [
    ...[
      'Order #004821',
      'March 1, 2026 at 1:05 PM',
      '4 items',
      '€1,286.50, with free shipping',
      'Thursday, March 5, 2026',
    ],
    ...['1 marca 2026 19:05', '4 produkty', '1286,50 €', 'czwartek, 5 marca 2026'],
    ...['2026年3月2日 3:05', '4点', '2026年3月5日木曜日'],
  ];
  for (const text of expected) expect(output.replace(/[\u00a0\u202f]/g, ' ')).toContain(text);
});
