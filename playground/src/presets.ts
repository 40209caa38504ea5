import { text } from 'pipelet';
import type { State } from './state';

/** A record of plain values stays on one line, so that the data fits its editor. */
const json = (data: object): string =>
  JSON.stringify(data, null, 2).replace(/(?<!^)[[{]\n[^[\]{}]*[\]}]/g, (flat) => flat.replace(/\n\s*/g, ' '));

const usual = {
  syntax: 'native',
  escape: 'none',
  locales: ['en-US', 'de-DE', 'sv-SE', 'hi-IN'],
  timeZone: 'Europe/Berlin',
} satisfies Partial<State>;

const Cart: State = {
  ...usual,
  template: text`
    Hi {{ user.name | capitalize }},
    {{ count | plural(0="No items", one="# item", other="# items") }}
    {{~#if count}}, {{ total | currency:"EUR" }}{{/if}}

    {{#each items as item}}
    • {{ item.quantity }} × {{ item.name }}
    {{/each}}

    {{#if total >= 100}}
    Free delivery on {{ delivery | date:"long" }}
    {{/if}}
  `,
  data: json({
    user: { name: 'ida' },
    count: 3,
    total: 1234.5,
    delivery: '2027-03-04T16:30:00Z',
    items: [
      { name: 'Espresso machine', quantity: 1 },
      { name: 'Cup and saucer', quantity: 2 },
    ],
  }),
};

const Totals: State = {
  ...usual,
  template: text`
    {{#each lines | sort(l => l.price, desc=true) as line}}
    {{ line.quantity }} × {{ line.name }}: {{ line.price * line.quantity | currency:"EUR" }}
    {{/each}}

    {{#let net = lines | sum(l => l.price * l.quantity)}}
    Tax: {{ net * taxRate | currency:"EUR" }}
    Total: {{ net * (1 + taxRate) | currency:"EUR" }}
    {{/let}}
    Arrives {{ ordered | dateAdd(days=3) | date:"long" }}
  `,
  data: json({
    ordered: '2027-03-01',
    taxRate: '0.15',
    lines: [
      { name: 'Filters', price: '4.10', quantity: 3 },
      { name: 'Beans', price: '16.40', quantity: 2 },
    ],
  }),
};

const Invoice: State = {
  ...usual,
  locales: ['en-US', 'fr-FR', 'en-IN', 'ja-JP'],
  template: text`
    Invoice {{ number | padStart:5:"0" }}
    {{ issued | date:"long" }}

    {{#each lines as line}}
    {{ line.name }}: {{ line.amount | currency:code }}
    {{/each}}

    {{#let net = lines | pluck:"amount" | sum}}
    Tax at {{ taxRate | percent }}: {{ net * taxRate | currency:code }}
    Total: {{ net * (1 + taxRate) | currency:code }}
    {{/let}}
    {{ paid ? "Paid, thank you." : "Due " + (due | date) }}
  `,
  data: json({
    number: 482,
    issued: '2027-01-15',
    due: '2027-02-14',
    paid: false,
    code: 'USD',
    taxRate: 0.19,
    lines: [
      { name: 'Design', amount: 84_000 },
      { name: 'Build', amount: 126_500 },
      { name: 'Hosting', amount: 1290 },
    ],
  }),
};

const Email: State = {
  ...usual,
  escape: 'html',
  locales: ['en-US', 'de-DE'],
  template: text`
    <h2 style="margin-top: 0">On its way, {{ name }}!</h2>
    <p>
      Your {{ products | list }} will arrive on
      <b>{{ arrival | datetime }}</b>.
    </p>
    {{#if note}}
    <p style="background: #f1efff; padding: 12px">{{ note }}</p>
    {{/if}}
    <p>You paid {{ total | currency:"EUR" }}.</p>
    <a href="https://example.com/track?id={{ parcel | urlEncode }}">
      Track the parcel
    </a>
  `,
  data: json({
    name: 'Ida',
    products: ['kettle', 'teapot', 'cups'],
    arrival: '2027-03-04T16:30:00Z',
    total: 149.9,
    parcel: 'DE 4471/09',
    note: 'Values are escaped: <b>this is not bold</b>.',
  }),
};

const StrictMail: State = {
  ...usual,
  escape: 'strict-html',
  locales: ['en-US', 'de-DE'],
  template: text`
    <h2 style="margin-top: 0; color: {{ colour }}">Thank you, {{ name }}</h2>
    {{#each lines | groupBy(l => l.vendor) as group, vendor}}
    <p>
      <b>{{ vendor }}</b>: {{ group | map(l => l.name) | list }},
      {{ group | sum(l => l.price) | currency:"EUR" }}
    </p>
    {{/each}}
    <p>{{ address | nl2br }}</p>
    <a href="https://example.com/orders?id={{ id }}">Your order</a>
    · <a href="{{ website }}">Your website</a>
  `,
  data: json({
    name: 'Ida <script>',
    colour: '#5b3df5',
    id: 'A&B 17',
    website: 'javascript:alert(1)',
    address: 'Storgata 1\n0155 Oslo',
    lines: [
      { vendor: 'Bean & Leaf', name: 'kettle', price: '89.50' },
      { vendor: 'Nord', name: 'cups', price: '24.00' },
      { vendor: 'Bean & Leaf', name: 'filters', price: '4.10' },
    ],
  }),
};

const Icu: State = {
  ...usual,
  syntax: 'icu',
  template: text`
    {host} {guests, plural, offset:1
      =0 {is alone}
      =1 {invited {guest}}
      one {invited {guest} and one other}
      other {invited {guest} and # others}
    } on {when, date, long} at {when, time, short}.
    Tickets cost {price, number, ::currency/EUR}.
  `,
  data: json({ host: 'Ida', guest: 'Per', guests: 1201, when: '2027-06-23T18:00:00Z', price: 24.5 }),
};

const Mustache: State = {
  ...usual,
  syntax: 'mustache',
  escape: 'html',
  locales: ['en-US', 'de-DE'],
  template: text`
    <h2 style="margin-top: 0">{{shop}}</h2>
    <ul>
      {{#products}}
      <li>
        {{name}}, {{price | currency:"EUR"}}
        {{^inStock}}<em>(sold out)</em>{{/inStock}}
      </li>
      {{/products}}
    </ul>
  `,
  data: json({
    shop: 'Bean & Leaf',
    products: [
      { name: 'Grinder', price: 1049, inStock: true },
      { name: 'Kettle', price: 89.5, inStock: false },
    ],
  }),
};

export const PRESETS = { Cart, Totals, Invoice, 'E-mail': Email, 'Strict HTML': StrictMail, ICU: Icu, Mustache };
