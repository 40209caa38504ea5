import { contextual } from 'pipelet';
import { z } from 'zod';

const Line = z.object({
  name: z.string(),
  price: z.number().describe('Before tax'),
  maker: z.object({ id: z.int(), land: z.enum(['NO', 'SE']) }),
});

const Order = z.object({
  status: z.enum(['paid', 'open']).describe('Where the order stands'),
  placed: z.iso.datetime(),
  note: z.string().optional(),
  lines: z.array(Line),
  user: z.object({ name: z.string(), 'first-name': z.string() }),
});

const mask = contextual((_, text) => text, {
  takes: ['text'],
  named: ['keep'],
  returns: 'text',
  description: 'Hides a <b>card</b> number',
  examples: ['{{ card | mask }}'],
});

export const shop = {
  schema: z.toJSONSchema(Order),
  formatters: { mask },
  partials: { line: '{{ item.name }}{{#if compact}}.{{/if}}', 'mail/base': '{{ title }}{{> @body}}' },
};

export const NAMES = ['status', 'placed', 'note', 'lines', 'user'];

/** A template with `‸` for the cursor, or else with the cursor at its end. */
export function marked(text) {
  const offset = text.indexOf('‸');
  return offset < 0 ? [text, text.length] : [text.replace('‸', ''), offset];
}

/** Sound under `shop`, and between them they use every kind of tag. */
export const SAMPLES = [
  'Hi {{ user.name | capitalize }},{{! a note }} \\{{ {{ user["first-name"] | truncate:5:"…" ~}} ',
  '{{#each lines | sort(l => l.price, desc=true) as l, i}}{{ i + 1 }} {{ l.maker.id }}{{else}}none{{/each}}',
  '{{#let total = lines | sum((l, n) => l.price * n)}}{{ total | currency("EUR", minor=2) }}{{/let}}',
  '{{#match status}}{{when "paid", "open"}}{{ note ?? "" }}{{else}}{{ now() | date:"long" }}{{/match}}',
  '{{#if status in ["paid"] && !note}}a{{else if note}}{{#upper}}{{ note | mask(keep=4) }}{{/upper}}{{/if}}',
  '{{#> mail/base title=user.name | upper}}{{#each lines as l}}{{> line item=l compact=true}}{{/each}}{{/mail/base}}',
  '{{ lines.length | plural(0="none", one="# line", other="# lines") }} {{ echo "a" }} {{ note ? lines.0.name : 1.5 }}',
];
