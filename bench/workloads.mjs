// Each workload has varied inputs, and for each contender a function from an input to its text.
import { FluentBundle, FluentResource } from '@fluent/bundle';
import MessageFormat from '@messageformat/core';
import Decimal from 'decimal.js';
import { Eta } from 'eta';
import Handlebars from 'handlebars';
import minifyIcu from 'icu-minify/compile';
import formatMinified from 'icu-minify/format';
import { IntlMessageFormat } from 'intl-messageformat';
import { Liquid } from 'liquidjs';
import micromustache from 'micromustache';
import Mustache from 'mustache';
import { compile } from 'pipelet';
import { runty } from 'runty';

export const NEED_EVAL = ['handlebars', 'eta', '@messageformat/core'];
export const BY_HAND = 'hand-written';

const locale = 'en-US';
const timeZone = 'America/New_York';

let seed = 1;
function random() {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
}
const pick = (items) => items[Math.floor(random() * items.length)];
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const name = () => `${pick(['Ida', 'Bartholomew', 'Zoë', 'Kim', 'Aleksandra'])} ${Math.floor(random() * 1000)}`;
const count = () => Math.floor(random() * pick([3, 10, 30, 300, 30_000]));

// Peers get ready-made Intl objects with no look-up at all, the best that a cache could do.
const plurals = new Intl.PluralRules(locale);
const numbers = new Intl.NumberFormat(locale);
const dollars = new Intl.NumberFormat(locale, { style: 'currency', currency: 'USD' });
const dates = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone });
const formatters = {
  getPluralRules: () => plurals,
  getNumberFormat: (_, options) => (options?.currency ? dollars : numbers),
  getDateTimeFormat: () => dates,
};
const items = (n) =>
  n === 0 ? 'Your cart is empty' : `${numbers.format(n)} ${plurals.select(n) === 'one' ? 'item' : 'items'}`;
const money = (amount) => dollars.format(amount);
const day = (date) => dates.format(date);
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
const html = (value) => String(value).replace(/[&<>"']/g, (character) => ENTITIES[character]);

const liquid = new Liquid();
const eta = new Eta({ autoTrim: false });
for (const [label, helper] of Object.entries({ items, money, day })) {
  liquid.registerFilter(label, helper);
  Handlebars.registerHelper(label, helper);
}
const bundle = new FluentBundle(locale, {
  useIsolating: false,
  functions: { MONEY: ([{ value }]) => money(value), DAY: ([{ value }]) => day(value) },
});

const same = (data) => data;
/** Each turns a source into a render function. Engines without logic get their data formatted first. */
const engines = {
  micromustache(source, prepare = same) {
    const renderer = micromustache.compile(source);
    return (data) => renderer.render(prepare(data));
  },
  mustache:
    (source, prepare = same) =>
    (data) =>
      Mustache.render(source, prepare(data)),
  liquidjs(source) {
    const parsed = liquid.parse(source);
    return (data) => liquid.renderSync(parsed, data);
  },
  runty: runty({ fns: { items: ([n]) => items(n), money: ([n]) => money(n), day: ([date]) => day(date) } }),
  'intl-messageformat'(source) {
    const message = new IntlMessageFormat(source, locale, undefined, { formatters });
    return (data) => message.format(data);
  },
  'icu-minify'(source) {
    const message = minifyIcu(source);
    const options = { formatters, timeZone };
    return (data) => formatMinified(message, locale, data, options);
  },
  '@fluent/bundle'(source) {
    bundle.addResource(new FluentResource(`message = ${source}`), { allowOverrides: true });
    const pattern = bundle.getMessage('message').value;
    return (data) => bundle.formatPattern(pattern, data);
  },
  handlebars: (source) => Handlebars.compile(source),
  eta(source) {
    const template = eta.compile(source).bind(Object.assign(Object.create(eta), { items, money, day }));
    return (data) => template(data);
  },
  '@messageformat/core': (source) =>
    new MessageFormat(locale, {
      customFormatters: { money: (n) => money(n), day: (date) => day(date), count: (n) => numbers.format(n) },
    }).compile(source),
};

function contenders(ours, sources, byHand) {
  const peers = Object.entries(sources).map(([peer, source]) => [peer, engines[peer](...[source].flat())]);
  return { pipelet: ours, ...Object.fromEntries(peers), [BY_HAND]: byHand };
}

const icuPeers = (source) => ({ 'intl-messageformat': source, 'icu-minify': source });
const cart = (noun) => ({
  pipelet: `{{ count | plural(0="Your cart is empty", one="# ${noun}", other="# ${noun}s") }}`,
  icu: `{count, plural, =0 {Your cart is empty} one {# ${noun}} other {# ${noun}s}}`,
  fluent: `{ $count ->\n [0] Your cart is empty\n [one] { $count } ${noun}\n *[other] { $count } ${noun}s\n}`,
});
const withItems = (data) => ({ items: items(data.count) });
const withFormats = (data) => ({ name: data.name, total: money(data.total), due: day(data.due) });
const cells = (...tags) => `<tr>${tags.map((tag) => `<td>${tag}</td>`).join('')}</tr>`;
const fields = ['name', 'note', 'town'];

export const workloads = {
  greeting: {
    inputs: many(4000, () => ({ name: name(), town: pick(['Oslo', 'Kraków', 'Sapporo']) })),
    contenders: contenders(
      compile('Hello {{ name }}, welcome to {{ town }}!'),
      {
        micromustache: 'Hello {{name}}, welcome to {{town}}!',
        mustache: 'Hello {{&name}}, welcome to {{&town}}!',
        liquidjs: 'Hello {{ name }}, welcome to {{ town }}!',
        runty: 'Hello {%name}, welcome to {%town}!',
        ...icuPeers('Hello {name}, welcome to {town}!'),
        '@fluent/bundle': 'Hello { $name }, welcome to { $town }!',
        handlebars: 'Hello {{{name}}}, welcome to {{{town}}}!',
        eta: 'Hello <%~ it.name %>, welcome to <%~ it.town %>!',
        '@messageformat/core': 'Hello {name}, welcome to {town}!',
      },
      (data) => `Hello ${data.name}, welcome to ${data.town}!`,
    ),
  },
  cart: {
    inputs: many(4000, () => ({ count: count() })),
    contenders: contenders(
      compile(cart('item').pipelet),
      {
        micromustache: ['{{items}}', withItems],
        mustache: ['{{&items}}', withItems],
        liquidjs: '{{ count | items }}',
        runty: '{$items(%count)}',
        ...icuPeers(cart('item').icu),
        '@fluent/bundle': cart('item').fluent,
        handlebars: '{{{items count}}}',
        eta: '<%~ this.items(it.count) %>',
        '@messageformat/core': cart('item').icu.replaceAll('#', '{count, count}'),
      },
      (data) => items(data.count),
    ),
  },
  invoice: {
    // Thirty years of dates.
    inputs: many(4000, () => ({
      name: name(),
      total: Math.floor(random() * 1e7) / 100,
      due: new Date(9.5e11 + random() * 9.5e11),
    })),
    contenders: contenders(
      compile('{{ name }} owes {{ total | currency:"USD" }} by {{ due | date }}.', { timeZone }),
      {
        micromustache: ['{{name}} owes {{total}} by {{due}}.', withFormats],
        mustache: ['{{&name}} owes {{&total}} by {{&due}}.', withFormats],
        liquidjs: '{{ name }} owes {{ total | money }} by {{ due | day }}.',
        runty: '{%name} owes {$money(%total)} by {$day(%due)}.',
        ...icuPeers('{name} owes {total, number, ::currency/USD} by {due, date, ::yMMMd}.'),
        '@fluent/bundle': '{ $name } owes { MONEY($total) } by { DAY($due) }.',
        handlebars: '{{{name}}} owes {{{money total}}} by {{{day due}}}.',
        eta: '<%~ it.name %> owes <%~ this.money(it.total) %> by <%~ this.day(it.due) %>.',
        '@messageformat/core': '{name} owes {total, money} by {due, day}.',
      },
      (data) => `${data.name} owes ${money(data.total)} by ${day(data.due)}.`,
    ),
  },
  // Only the peers that have loops and escaping. They spell quotes differently, so the values hold none.
  table: {
    inputs: many(40, () => ({
      rows: many(100, () => ({
        name: name(),
        note: pick(['Tea & cake', '<b>urgent', 'Leave at the door', 'a > b', 'Paid']),
        town: pick(['Oslo', 'Kraków']),
      })),
    })),
    contenders: contenders(
      compile(`{{#each rows as row}}${cells(...fields.map((field) => `{{ row.${field} }}`))}{{/each}}`, {
        escape: 'html',
      }),
      {
        mustache: `{{#rows}}${cells(...fields.map((field) => `{{${field}}}`))}{{/rows}}`,
        liquidjs: `{% for row in rows %}${cells(...fields.map((field) => `{{ row.${field} | escape }}`))}{% endfor %}`,
        handlebars: `{{#each rows}}${cells(...fields.map((field) => `{{${field}}}`))}{{/each}}`,
        eta: `<% for (const row of it.rows) { %>${cells(...fields.map((field) => `<%= row.${field} %>`))}<% } %>`,
      },
      ({ rows }) =>
        rows
          .map((row) => `<tr><td>${html(row.name)}</td><td>${html(row.note)}</td><td>${html(row.town)}</td></tr>`)
          .join(''),
    ),
  },
  // No other engine adds exactly, so the peer is what a careful team writes by hand. Prices are text, as a database gives them.
  total: {
    inputs: many(200, () => ({
      lines: many(20, () => ({ price: (random() * 200).toFixed(2), quantity: 1 + Math.floor(random() * 9) })),
      rate: pick(['0.0825', '0.19', '0.25']),
    })),
    contenders: {
      pipelet: compile('{{ (lines | sum(l => l.price * l.quantity)) * (1 + rate) | currency:"USD" }}'),
      'decimal.js'({ lines, rate }) {
        let net = new Decimal(0);
        for (const { price, quantity } of lines) net = net.plus(new Decimal(price).times(quantity));
        return money(net.times(new Decimal(rate).plus(1)).toString());
      },
    },
  },
  cold: {
    inputs: many(2000, (index) => ({ ...cart(`item${index}`), data: { count: count() } })),
    contenders: {
      pipelet: (input) => compile(input.pipelet)(input.data),
      'intl-messageformat': (input) => engines['intl-messageformat'](input.icu)(input.data),
      'icu-minify': (input) => engines['icu-minify'](input.icu)(input.data),
      '@fluent/bundle': (input) => engines['@fluent/bundle'](input.fluent)(input.data),
    },
  },
};
