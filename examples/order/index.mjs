// One order, confirmed in three languages and time zones. The templates work out every total, and the delivery date.
import { readFileSync } from 'node:fs';
import { createEngine } from 'pipelet';

const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');

const shop = createEngine({
  currency: 'EUR',
  formatters: { order: (number) => `#${String(number).padStart(6, '0')}` },
});
const order = JSON.parse(read('order.json'));

for (const [locale, timeZone] of Object.entries({ en: 'America/New_York', pl: 'Europe/Warsaw', ja: 'Asia/Tokyo' })) {
  const name = `${locale}.txt`;
  console.log(`──── ${name} ────\n${shop.render(read(name), order, { locale, timeZone, name })}`);
}
