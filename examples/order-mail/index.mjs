// Usage, after a build: node examples/order-mail/index.mjs [file to write the HTML to]
import { readFileSync, writeFileSync } from 'node:fs';
import { compose, defaults, save } from './mail.mjs';

const data = JSON.parse(readFileSync(new URL('order.json', import.meta.url), 'utf8'));

const mistake = save(defaults, { 'line.html': defaults['line.html'].replace('line.title', 'line.titel') });
console.log('──── An edit that is refused ────');
for (const { message, frame } of mistake.problems) console.log(`${message}\n${frame}`);

const { html, text } = compose(mistake.templates, data);
console.log(`\n──── The text version ────\n${text}`);
if (process.argv[2]) writeFileSync(process.argv[2], html);
