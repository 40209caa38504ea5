// What `strictHtml` costs over `escape: 'html'`: on the table workload, and with a link and a style in each row.
import { compile } from 'pipelet';
import { strictHtml } from 'pipelet/html';
import { workloads } from './workloads.mjs';

const rows = (cells) => `{{#each rows as row}}<tr>${cells}</tr>{{/each}}`;
const TABLE = rows('<td>{{ row.name }}</td><td>{{ row.note }}</td><td>{{ row.town }}</td>');
const LINKS = rows(
  '<td style="font-family: {{ row.town }}"><a href="/find?q={{ row.name | urlEncode }}" title="{{ row.note }}">{{ row.name }}</a></td>',
);

function workloadOf(source) {
  const contenders = { pipelet: compile(source, { escape: 'html' }), strict: compile(source, { escape: strictHtml }) };
  return { inputs: workloads.table.inputs, contenders };
}

export const htmlWorkloads = { table: workloadOf(TABLE), 'table with links and styles': workloadOf(LINKS) };
