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
      'Cup: €36.30',
      'Discount 5%: -€64.27',
      'VAT 23%: €280.84',
      '€1,501.87, with free shipping',
      'Thursday, March 5, 2026',
    ],
    ...['1 marca 2026 19:05', '4 produkty', 'Razem: 1501,87 €', 'czwartek, 5 marca 2026'],
    ...['2026年3月2日 3:05', '4点', '合計：€1,501.87', '2026年3月6日金曜日'],
  ];
  for (const text of expected) expect(output.replace(/[\u00a0\u202f]/g, ' ')).toContain(text);
});
