// One run of the timings. A generated template is timed on the inputs, and against the contenders, of the engine's.
import { timeWorkloads } from '../speed.mjs';
import { BY_HAND, workloads } from '../workloads.mjs';
import { generateTemplate, run } from './generator.mjs';
import { pageBundles } from './pages.mjs';

const cells = ['name', 'note', 'town'].map((field) => `<td>{{ row.${field} }}</td>`).join('');

/** Timing starts by comparing every contender's text, so these cannot drift from the engine's. */
const SOURCES = {
  greeting: ['Hello {{ name }}, welcome to {{ town }}!'],
  table: [`{{#each rows as row}}<tr>${cells}</tr>{{/each}}`, { escape: 'html' }],
  cart: ['{{ count | plural(0="Your cart is empty", one="# item", other="# items") }}'],
  invoice: ['{{ name }} owes {{ total | currency:"USD" }} by {{ due | date }}.', { timeZone: 'America/New_York' }],
};

async function beside(name, other, fastPaths) {
  const { inputs, contenders } = workloads[name];
  const [source, options] = SOURCES[name];
  const { default: generated } = await run(generateTemplate(source, { ...options, fastPaths }).code);
  return [name, { inputs, contenders: { pipelet: contenders.pipelet, generated, [other]: contenders[other] } }];
}

const pages = await Promise.all(
  Object.entries(await pageBundles()).map(async ([name, code]) => [name, (await run(code)).default]),
);
const { invoice, cart } = workloads;
const inputs = invoice.inputs.slice(0, 200).map((input, index) => ({ ...input, ...cart.inputs[index] }));

const timed = Object.fromEntries([
  await beside('greeting', BY_HAND),
  await beside('table', 'eta'),
  await beside('cart', 'pipelet', true),
  await beside('invoice', 'pipelet', true),
  ['page', { inputs, contenders: Object.fromEntries(pages) }],
]);
console.log(JSON.stringify(await timeWorkloads(timed)));
