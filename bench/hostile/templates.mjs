// Templates that try to exhaust time, memory or the stack under the default limits.
import { strictHtml } from 'pipelet/html';
import { stdlib } from 'pipelet/stdlib';

const SOURCE_LIMIT = 4_000_000;

/** As many copies of a piece as the source limit allows. */
const fill = (piece, before = '', after = '') =>
  before + piece.repeat(Math.floor((SOURCE_LIMIT - before.length - after.length) / piece.length)) + after;
const numbered = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join('');
const nested = (count, open, inner, close) => open.repeat(count) + inner + close.repeat(count);
/** A billion turns, with `c` counting to 1,000. */
const forever = (body) => `{{#each xs as a}}{{#each xs as b}}{{#each xs as c}}${body}{{/each}}{{/each}}{{/each}}`;
const using = (value, body) => `{{#let v = ${value}}}${body}{{/let}}`;
const drop = (expression) => `{{#if ${expression}}}{{/if}}`;
const swallow = { onError: () => '' };

export const data = () => ({
  a: 'x',
  n: 1,
  xs: Array.from({ length: 1000 }, (_, index) => index),
  record: Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`property_number_${index}`, index])),
  instance: new (class extends class extends Map {} {})(),
  later: async () => 1,
  promise: Promise.resolve(''),
});

/** Each gives `[source, options?]`, lazily, since the sources are large. */
export const templates = {
  'dense tags': () => [fill('{{a}}')],
  'dense tags and text': () => [fill('{{a}}.')],
  'dense blocks': () => [fill('{{if a}}{{/if}}')],
  'dense loops': () => [fill('{{each a as b}}{{/each}}')],
  'dense blocks with calls': () => [fill('{{if n|trim}}{{a|trim}}{{else}}x{{/if}}')],
  'dense matches': () => [fill('{{#match n}}{{when a}}{{/match}}')],
  'dense partials': () => [fill('{{>p}}'), { partials: { p: '' } }],
  'dense set-ups': () => [fill('{{n|plural:"":"#"}}')],
  'dense calls': () => [fill('{{n|abs}}')],
  'dense piped bodies': () => [fill('{{#raw}}{{/raw}}')],
  'dense chains': () => [fill(`{{n${'+n'.repeat(500)}}}`)],
  'dense members': () => [fill(`{{a${'.a'.repeat(500)}}}`), { missing: 'empty' }],
  'dense negations': () => [fill(`{{ ${'!'.repeat(500)}a}}`)],
  'one long list': () => [fill('a,', '{{[', 'a]|length}}')],
  'one long join': () => [fill('+a', '{{""', '}}')],
  'one long sum': () => [fill('+1', '{{1', '}}')],
  'one long pipe': () => [fill('|trim', '{{a', '}}')],
  'one long ternary': () => [fill('0?a:', '{{', 'a}}')],
  'one long else if': () => [fill('{{else if 0}}', '{{if 0}}', '{{/if}}')],
  'one long when': () => [fill(',2', '{{#match n}}{{when 2', '}}{{/match}}')],
  'many arguments': () => [fill(':1', '{{sum', '}}')],
  'chains in brackets': () => [`{{${nested(120, '(', 'n', `${'+n'.repeat(900)})`)}}}`],
  'chains on the right': () => [`{{${nested(120, `${'!'.repeat(900)}n+(`, 'n', ')')}}}`],
  'tall chain in deep partials': () => ['{{> p}}', { partials: { p: `{{n${'|abs'.repeat(1000)}}}{{> p}}` } }],
  'unclosed tags': () => [fill('{{')],
  'unclosed quotes': () => [fill('{{„}}')],
  'escaped openers': () => [fill('\\{{')],
  'long spaces': () => [fill(' ', '{{>', 'a b}}')],
  'long number': () => [fill('9', '{{ "', 'x" + 1 | number }}')],
  'distinct date formats': () => [numbered(40_000, (index) => `{{0|date:"d '${index}' MMM"}}`)],
  'distinct number formats': () => [
    numbered(40_000, (index) => `{{n|number("de-x-${index}", minimumIntegerDigits=${1 + (index % 20)})}}`),
  ],
  'empty loops': () => [forever('')],
  'one character a turn': () => [forever('x')],
  'one tag a turn': () => [forever('{{a}}{{a}}{{a}}{{c}}')],
  'deep variables': () => [
    nested(120, '{{#let z = 1}}', forever('{{> p}}'), '{{/let}}'),
    { partials: { p: drop('a') } },
  ],
  'partials that double': () => [
    '{{#let d = 0}}{{> p}}{{/let}}',
    { partials: { p: '{{#if d < 30}}{{#let d = d + 1}}{{> p}}{{> p}}{{/let}}{{/if}}' } },
  ],
  'large partials': () => [numbered(50, (index) => `{{> p${index}}}`), { partials: () => '{{a}}'.repeat(150_000) }],
  'text that doubles': () => [using('"€"', nested(100, '{{#let v = v + "" + v}}', '{{v}}', '{{/let}}'))],
  'lists that double': () => [using('[1]', nested(100, '{{#let v = [v, v]}}', '{{v | json}}', '{{/let}}'))],
  'lists that double, spliced': () => [
    using('[1]', nested(100, '{{#let v = [v, v]}}', '{{#default:v}}{{/default}}', '{{/let}}')),
  ],
  'lists that deepen': () => [
    using('[1]', nested(60, `{{#let v = ${nested(60, '[', 'v', ']')}}}`, '{{v | json}}', '{{/let}}')),
  ],
  'numbers that square': () => [using('99999999999999999999', nested(100, '{{#let v = v * v}}', '{{v}}', '{{/let}}'))],
  'long whole numbers': () => [using('"9" | repeat:300', forever(drop('v % 99999999999999999 + v')))],
  'fractions that lengthen': () => [
    using('1 / 7', nested(100, '{{#let v = v * v / 7 + 1 / 13}}', forever(drop('v * v - v')), '{{/let}}')),
  ],
  'long fractions, compared': () => [using('1.0001 | pow:9999', forever(drop('v == v + 0')))],
  'long fractions, formatted': () => [using('1 / 7 | pow:300', forever(drop('v | number')))],
  'long decimals': () => [using('"0." + ("1234567" | repeat:140)', forever(drop('v / (v + c)')))],
  'far apart': () => [forever(drop('1e300 + 1e-300 * c'))],
  'inexact doubles': () => [forever(drop('0.30000000000000004 * c / 0.7000000000000001'))],
  'harmonic sums': () => [forever(drop('xs | sum(x => 1 / (x + 1))'))],
  'high powers': () => [forever(drop('1.0000000001 | pow:999999999999'))],
  'fractions in lists that double': () => [
    using('[1 / 3]', nested(100, '{{#let v = [v, v]}}', '{{v | json}}', '{{/let}}')),
  ],
  'dense item expressions': () => [fill('{{xs|some(x=>1)}}')],
  'deep item expressions': () => [`{{ ${nested(60, 'xs | sum(x => ', 'x', ')')} }}`],
  'lists of lists': () => ['{{ xs | map(a => xs | map(b => xs | map(c => [c]))) | length }}'],
  'promises in item expressions': () => ['{{ xs | sum(a => xs | sum(b => xs | sum(c => later))) }}'],
  'many groups': () => [forever(drop('xs | groupBy(x => x)'))],
  'dates as text, compared': () => [forever(drop('"14 March 2026 10:00" < "2026-03-14T10:00[Europe/Oslo]"'))],
  'many arguments of a partial': () => [
    forever(`{{> p ${numbered(5000, (index) => `a${index}=1 `)}}}`),
    { partials: { p: '{{a}}' } },
  ],
  'layouts that double': () => [nested(100, '{{#> p}}', '', '{{/p}}'), { partials: { p: '{{> @body}}{{> @body}}' } }],
  'nested bodies for the data': () => [nested(100, '{{#nl2br}}', '{{a}}', '{{/nl2br}}'), { escape: 'html' }],
  'nested plain bodies': () => [nested(120, '{{#title}}', '{{a}}'.repeat(700_000), '{{/title}}'), { escape: 'html' }],
  'strict HTML, dense attributes': () => [fill('<a href="{{a}}"{{if n}} b{{/if}}>'), { escape: strictHtml }],
  'strict HTML, nested loops': () => [
    `<a ${nested(100, '{{#each xs as x}} b{{if n}} c{{/if}}', '', '{{/each}}')}>`,
    { escape: strictHtml },
  ],
  'bodies that double': () => [nested(100, '{{#repeat:2}}', '€', '{{/repeat}}')],
  'many large texts': () => [`{{ [${'("€" | repeat:30000000 | upper),'.repeat(50)}] | length }}`],
  'upper case that triples': () => ['{{ "ﬃ" | repeat:30000000 | upper }}'],
  'long comparisons': () => [using('"a" | repeat:4000000', forever(drop('v + "b" < v + "c"')))],
  'slow search': () => [using('"a" | repeat:500000', drop('(v + "b" + v) in (v | repeat:20)'))],
  'slow replace': () => [using('"a" | repeat:500000', '{{ v | repeat:20 | replace:(v + "b" + v):"" }}')],
  'long keys': () => [using('"a" | repeat:1000000', forever(drop('record[v + "" + c]')))],
  'long marks': () => ['{{ "a" + ("\\u0301" | repeat:9000000) | truncate:5 }}'],
  'long marks, lower case': () => [
    '{{ "I" + ("\\u0323\\u0301" | repeat:3000000) | lower | length }}',
    { locale: 'lt' },
  ],
  'long marks, sorted': () => [
    using('"a" + ("\\u0301\\u0323" | repeat:200000)', '{{ [v + "b", v + "a"] | sort | length }}'),
  ],
  'long texts, unique': () => [`{{ (("a" | repeat:17000) + ",") | repeat:1500 | split:"," | unique | length }}`],
  membership: () => [forever(drop('"1.5" in xs'))],
  'inherited reads': () => [forever(drop('instance.nothing'))],
  'swallowed errors': () => [forever('{{ 1 / 0 }}'), swallow],
  'swallowed suggestions': () => [forever('{{ record.property_number_x00 }}'), swallow],
  'swallowed errors, far down': () => ['\n'.repeat(3_900_000) + forever('{{ 1 / 0 }}'), swallow],
  'swallowed partials': () => [forever('{{> property_number_x00}}'), { ...swallow, partials: data().record }],
  'swallowed broken partials': () => [forever('{{> p}}'), { ...swallow, partials: { p: `${'{{a}}'.repeat(1000)}{{` } }],
  promises: () => [forever('{{ later }}')],
  'one promise, often': () => [forever('{{ promise }}')],
  'promises in chains': () => [forever(`{{ later${' + 1'.repeat(900)} }}`)],
  'changing locales': () => [forever('{{ c | number("de-x-" + b + "-" + c) }}')],
  'changing patterns': () => [forever('{{ c | date("d \'" + b + "-" + c + "\' MMMM zzzz") }}')],
  'slow calendars': () => [forever('{{ c * 99999999999 + b | date("full", calendar="chinese") }}')],
  'far dates in zones': () => [
    forever('{{ (c * 1000 + b) * 9999999 | datetime("full", timeZone="Africa/Casablanca") }}'),
  ],
  'many counts in a form': () => ['{{ 1e300 | plural(other=("# " | repeat:5000000)) }}'],
  'large sort': () => ['{{ range:1:400000 | join | split:"," | reverse | sort | length }}'],
  'large range, joined': () => ['{{ range:1:2500000 | join | length }}'],
  'large ranges, kept': () => [`{{ [${'range(0.5, 900000),'.repeat(30)}] | length }}`],
};

for (const [mode, character] of Object.entries({ html: '"', json: '\\u0001', url: '€', shell: "\\'", csv: '"' })) {
  for (const count of [5_000_000, 30_000_000]) {
    templates[`${count} characters to escape as ${mode}`] = () => [
      `{{ '${character}' | repeat:${count} }}`,
      { escape: mode },
    ];
  }
}

/** Arguments that make each function do its most; whatever is not listed takes none. */
const ARGUMENTS = {
  currency: ':"USD"',
  unit: ':"meter"',
  plural: ':"#":"##"',
  select: '(other="x")',
  truncate: ':3000000',
  replace: ':"a":"bb"',
  repeat: ':2',
  padStart: ':99',
  padEnd: ':99',
  prefix: ':v',
  suffix: ':v',
  concat: ':v:v',
  split: ':""',
  slice: ':1',
  pluck: ':"a.b"',
  where: ':"length":1',
  range: ':3',
  default: ':1',
  subtract: ':1',
  divide: ':3',
  mod: ':3',
  pow: ':2',
  round: ':2',
  dateAdd: '(months=1, hours=1, timeZone="Europe/Oslo")',
  dateDiff: '("2020-01-01 10:00", "month", timeZone="Europe/Oslo")',
  toDate: `:"yyyy-MM-dd'T'HH:mm:ssX"`,
  dateRange: '("2027-01-01", calendar="chinese")',
  numberRange: ':c',
  currencyRange: ':c:"USD"',
  displayName: ':"region"',
  map: '(x => x)',
  find: '(x => !x)',
  some: '(x => !x)',
  every: '(x => x)',
  groupBy: '(x => x)',
};
const INPUTS = {
  number: ['1', 'c + 0.5'],
  fraction: ['1', 'c / 7'],
  code: ['"NO"', 'v'],
  'short text': ['"2026-03-01T10:00:00Z"', 'v'],
  digits: ['"1234567890123456789012.5"', 'v'],
  'long text': ['"aB é\\n" | repeat:500000', 'v'],
  'long emoji': ['"🇳🇴a\\u0301" | repeat:200000', 'v'],
  list: ['range:1:1000', 'v'],
  'text list': ['range:1:1000 | join:"é," | split:","', 'v'],
};

/** Every standard function in an endless loop, on each kind of input. */
export const functionTemplates = Object.fromEntries(
  Object.keys(stdlib).flatMap((name) =>
    Object.entries(INPUTS).map(([kind, [value, input]]) => [
      `${name} on ${kind}`,
      () => [using(value, forever(drop(name === 'now' ? 'now()' : `${input} | ${name}${ARGUMENTS[name] ?? ''}`)))],
    ]),
  ),
);
