import { render } from 'pipelet';
import { expect, test } from 'vitest';
import { errorOf } from '../outcome';

const SLIPS = {
  'a misspelt formatter': 'Total {{ total | curency:"USD" }}',
  'a formatter that does not exist': '{{ total | frobnicate }}',
  'a misspelt variable': 'Hi\n\t{{ user.nmae }}',
  'a variable that is not there': '{{ shipping.town }}',
  'a method call': '{{ user.name.toUpperCase() }}',
  'a forgotten pipe': '{{ user.name upper }}',
  'a forgotten second pipe': '{{ user.name | default:"you" upper }}',
  'a name with a space': '{{ first name }}',
  'a name with a hyphen': '{{ first-name }}',
  'an unquoted argument': '{{ total | currency:USD }}',
  'an unquoted argument without a colon': '{{ total | currency USD }}',
  'an unquoted pattern': '{{ day | date:d MMM }}',
  'a function without parentheses': '{{ now | date }}',
  'an operator after a pipe': '{{ items | length > 0 }}',
  'a single equals sign': '{{#if total = 0}}{{/if}}',
  'too many arguments': '{{ user.name | upper:1 }}',
  'too few arguments': '{{ user.name | truncate }}',
  'a misspelt named argument': '{{ total | number(maximumFractionDigit=1) }}',
  'a named argument twice': '{{ total | plural(other="a", other="b") }}',
  'a bad constant': '{{ user.name | repeat:-1 }}',
  'adding text': '{{ user.name + user.name }}',
  'printing a list': '{{ items }}',
  'printing an object': '{{ user }}',
  'HTML entities': '{{ user.name | default:&quot;you&quot; }}',
  'an HTML entity as an operator': '{{#if total &gt; 0}}{{/if}}',
  'Mustache triple braces': '{{{ user.name }}}',
  'a Mustache section': '{{#items}}x{{/items}}',
  'a Mustache inverted section': '{{^items}}none{{/items}}',
  'the Mustache dot': '{{#each items as item}}{{.}}{{/each}}',
  'Handlebars each': '{{#each items}}x{{/each}}',
  'Handlebars unless': '{{#unless total}}x{{/unless}}',
  'a Handlebars partial context': '{{> row user}}',
  'Liquid commas': '{{ user.name | replace: "a", "b" }}',
  'Liquid trimming': '{{- total -}}',
  'Liquid and': '{{#if total and items}}{{/if}}',
  'Liquid elsif': '{{#if total}}{{elsif items}}{{/if}}',
  'a Liquid loop': '{{#for item in items}}{{/for}}',
  'a named argument with a colon': '{{ total | plural(one: "#", other: "#s") }}',
  'else with a hash': '{{#if total}}a{{#else}}b{{/if}}',
  "another engine's name for a formatter": '{{ items | filter:"name" }}',
  'a strftime pattern': '{{ day | date:"%Y-%m-%d" }}',
  'minutes for months': '{{ day | date:"dd/mm/yyyy" }}',
  'months for minutes': '{{ day | time:"HH:MM" }}',
  'an i18next format': '{{ total, number }}',
  'an unclosed tag': 'Hi {{ user.name',
  'half a closer': 'Hi {{ user.name }, you owe {{ total }}',
  'an unclosed quote': '{{ user.name | default:"you }}',
  'an unclosed bracket': '{{ (total + 1 }}',
  'an empty tag': '{{ }}',
  'an unclosed block': 'a\n{{#if total}}\nb',
  'the wrong closing tag': '{{#if total}}x{{/each}}',
  'a stray closing tag': 'x{{/if}}',
  'a stray else': '{{else}}',
  'a second else': '{{#if total}}{{else}}{{else}}{{/if}}',
  'text before when': '{{#match total}}x{{when 1}}{{/match}}',
  'a misspelt partial': '{{> foter}}',
  'a fault in a partial': '{{> footer}}',
  'a fault far along a line': `${'word '.repeat(40)}{{ totl }}${' word'.repeat(40)}`,
};

test('each likely slip is printed with its place and its fix', async () => {
  const data = { total: 2, items: [1], user: { name: 'Ida' }, 'first-name': 'Ida', day: 0 };
  const options = { name: 'cart.txt', partials: { footer: 'Bye\n{{ total | }}' } };
  const printed = Object.entries(SLIPS).map(([slip, source]) => {
    const error = errorOf(() => render(source, data, options));
    return `# ${slip} (${error.code})\n${error}\n`;
  });
  await expect(printed.join('\n')).toMatchFileSnapshot('errors.snapshot.txt');
});
