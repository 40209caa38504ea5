import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { compose, defaults, save } from '../../examples/order-mail/mail.mjs';
import { nodesOf } from '../html/reading';
import { AWKWARD, awkwardOrder, order } from './awkward-order';

const textOf = (node) =>
  nodesOf(node)
    .map(({ nodeName, value = '' }) => (nodeName === 'br' ? '\n' : value))
    .join('');
const elements = (html, name) => nodesOf(parse(html)).filter(({ tagName }) => tagName === name);
const linksOf = (html) => elements(html, 'a').map(({ attrs }) => attrs[0].value);
const edit = (name, before, after) => save(defaults, { [name]: defaults[name].replace(before, after) });

test('the templates that a shop starts with have no problem', () => {
  expect(save(defaults, {})).toEqual({ templates: defaults, isSaved: true, problems: [] });
});

test('the mail groups lines by vendor, adds them up, and has an address and links', () => {
  const { html, text } = compose(defaults, order);
  const rows = elements(html, 'tr')
    .slice(2)
    .map((row) => textOf(row).trim().replace(/\s+/g, ' '));
  expect(rows).toEqual([
    'Clay & Co',
    '3 × Mug, 350 ml £36.30',
    '1 × Teapot £38.00',
    'Leaf House',
    '2 × "Smoky" tea £8.70',
    'Goods£83.00',
    'Shipping£3.95',
    'Total£86.95',
  ]);
  expect(elements(html, 'p').map(textOf)).toContain(`We deliver to\n${order.customer.address}`);
  const help = 'https://shop.example/help?order=%234821%2FB&name=Si%C3%A2n%20O%27Neil';
  expect(linksOf(html)).toEqual([
    ...['mug%2F350', 'pot-1', 'tea%207'].map((sku) => `https://shop.example/products/${sku}?utm_campaign=order%20mail`),
    order.order.trackingUrl,
    help,
  ]);
  for (const piece of [
    "Hello Siân O'Neil,",
    'Clay & Co\n  3 × Mug',
    'Total: £86.95',
    '  Flat 2 <rear door>\n  14 Mill',
    help,
  ])
    expect(text).toContain(piece);
});

test("a customer's text stays text", () => {
  const { html } = compose(defaults, awkwardOrder);
  expect(elements(html, 'img')).toEqual([]);
  expect(textOf(elements(html, 'title')[0])).toBe(`Order ${AWKWARD}`);
  expect(JSON.parse(textOf(elements(html, 'script')[0])).customer.name).toBe(AWKWARD);
  expect(linksOf(html)).toContain('about:invalid');
});

test('a sound edit is saved and used', () => {
  const { templates, isSaved } = edit('order.html', 'Hello', 'Dear');
  expect(isSaved).toBe(true);
  expect(compose(templates, order).html).toContain('<p>Dear Siân');
});

test.each([
  ['line.html', 'line.title', 'line.titel', 'unknown-variable'],
  ['line.html', 'align="right"', 'align={{ line.sku }}', 'syntax'],
  ['line.html', '</tr>', '<td title="', 'syntax'],
  ['layout.html', '<body', '<body onload="greet({{ title }})"', 'syntax'],
  ['order.html', 'line => line.vendor', 'line => line.seller', 'unknown-variable'],
  ['order.txt', '| currency', '| money', 'unknown-function'],
])('an edit of %s from %s to %s is refused', (file, before, after, code) => {
  const { templates, isSaved, problems } = edit(file, before, after);
  expect(problems).toContainEqual(expect.objectContaining({ severity: 'error', code, file }));
  expect([isSaved, templates]).toEqual([false, defaults]);
});

test.each([
  ['"paid"', '"payed"'],
  ['customer.address | nl2br', 'customer.address | replace:"\\n":"<br>" | raw'],
  ['<p>Hello', '<p>{{ order.note }}'],
])('an edit from %s to %s is saved with a warning', (before, after) => {
  expect(edit('order.html', before, after)).toMatchObject({ isSaved: true, problems: [{ severity: 'warning' }] });
});
