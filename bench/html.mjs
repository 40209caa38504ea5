// What `strictHtml` costs over `escape: 'html'`: on the table workload, and with a link and a style in each row.
import { compile } from 'pipelet';
import { strictHtml } from 'pipelet/html';
import { timeWorkloads } from './speed.mjs';
import { workloads } from './workloads.mjs';

const CEILING = 1.2;

const rows = (cells) => `{{#each rows as row}}<tr>${cells}</tr>{{/each}}`;
const TABLE = rows('<td>{{ row.name }}</td><td>{{ row.note }}</td><td>{{ row.town }}</td>');
const LINKS = rows(
  '<td style="font-family: {{ row.town }}"><a href="/find?q={{ row.name | urlEncode }}" title="{{ row.note }}">{{ row.name }}</a></td>',
);

function workloadOf(source) {
  const contenders = { pipelet: compile(source, { escape: 'html' }), strict: compile(source, { escape: strictHtml }) };
  return { inputs: workloads.table.inputs, contenders };
}

/** Gives, by workload, the nanoseconds of a render in each mode, their ratio, and the most that the ratio may be. */
export async function timeStrictHtml() {
  const results = await timeWorkloads({ table: workloadOf(TABLE), 'table with links and styles': workloadOf(LINKS) });
  return Object.entries(results).map(([name, { pipelet: html, strict }]) => ({
    name,
    html,
    strict,
    ratio: strict / html,
    ceiling: name === 'table' ? CEILING : undefined,
  }));
}
