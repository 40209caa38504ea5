// What the editor's functions cost in a long template, against a check of it.
import { do_not_optimize, measure } from 'mitata';
import { check } from 'pipelet';
import { complete, hover, tokens } from 'pipelet/editor';

const LENGTH = 50_000;
const ROUNDS = 7;
const NANOSECONDS_A_ROUND = 40e6;

const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });
const line = object({ name: { type: 'string' }, price: { type: 'number' }, quantity: { type: 'integer' } });
const options = {
  currency: 'EUR',
  schema: object({ status: { enum: ['paid', 'open'] }, lines: { type: 'array', items: line } }),
};

const TABLE = `{{#each lines as l}}
<tr><td>{{ l.name | upper }}</td><td>{{ l.price * l.quantity | currency }}</td></tr>
{{/each}}
{{#if status == "paid"}}<p>Paid: {{ lines | sum(l => l.price) | currency }}</p>{{/if}}
`;
const PROSE = `<p>${'Thank you for your order. '.repeat(20)}{{ status }} {{ lines.length }}</p>\n`;
const LAST = '{{#each lines as l}}{{ l.price | currency }}{{/each}}';

/** The cursor is in the last tag, where there is the most to read before it. */
function tasksFor(piece) {
  const source = piece.repeat(Math.floor((LENGTH - LAST.length) / piece.length)).padEnd(LENGTH - LAST.length) + LAST;
  const [property, formatter] = [source.lastIndexOf('price'), source.lastIndexOf('currency')];
  const offers = (offset, wanted) => complete(source, offset, options).items.some(({ label }) => label === wanted);
  if (check(source, options).length || !offers(property, 'quantity') || !offers(formatter, 'round'))
    throw new Error('The template must be sound, and be completed.');
  return {
    check: () => check(source, options),
    'complete a property': () => complete(source, property, options),
    'complete a formatter': () => complete(source, formatter, options),
    hover: () => hover(source, property, options),
    tokens: () => tokens(source, options),
  };
}

/** Gives the nanoseconds that each task takes, by template. */
export async function timeEditor() {
  const times = {};
  for (const [template, piece] of Object.entries({ 'dense with tags': TABLE, 'mostly prose': PROSE })) {
    const tasks = Object.entries(tasksFor(piece));
    const least = Object.fromEntries(tasks.map(([name]) => [name, Number.POSITIVE_INFINITY]));
    // They take turns, so that each meets the machine's quiet moments.
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, task] of tasks) {
        const settings = { min_cpu_time: NANOSECONDS_A_ROUND, min_samples: 5, gc: false };
        least[name] = Math.min(least[name], (await measure(() => do_not_optimize(task()), settings)).p50);
      }
    }
    times[template] = least;
  }
  return times;
}
