import fc from 'fast-check';
import { check, render } from 'pipelet';
import { strictHtml } from 'pipelet/html';
import { icu } from 'pipelet/icu';
import { mustache } from 'pipelet/syntax';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { object } from './findings';

/** The findings, without those of names in the schema that go unread. */
const findings = (source, options?) => check(source, options).filter(({ end }) => end > 0);

/** Each row is a template, the text of its one warning, and words of the message. */
function warns(options, rows) {
  test.each(rows)('warns of %s', (source, marked, words = '') => {
    const shown = findings(source, options).map((each) => [
      each.severity,
      source.slice(each.start, each.end),
      each.reason,
    ]);
    expect(shown).toEqual([['warning', marked, expect.stringContaining(words)]]);
  });
}

function passes(options, sources) {
  test.each(sources)('passes %s', (source) => expect(findings(source, options)).toEqual([]));
}

describe('a tag inside quoted text', () => {
  warns({}, [
    ['{{ n | plural:"# for {{ who }}":"#" }}', '"# for {{ who }}"', '#match count | pluralForm'],
    ['{{ a ? "{{b}}" }}', '"{{b}}"'],
    ['{{ "Hi {{ name }}" }}', '"Hi {{ name }}"'],
  ]);
  warns({ delimiters: ['<%', '%>'] }, [['<% a ?? "<% b %>" %><% a ?? "{{ b }}" %>', '"<% b %>"']]);
  passes({}, [
    '{{ "{{" }} a {{ "}}" }}{{ "{{ name }}" }}',
    '{{ a | replace:"{{name}}":b }}{{ "{{x}}" in a }}{{ a ?? "{{1,2}}" }}',
  ]);
  passes({ syntax: icu() }, ["{n, select, other {'{{a}}'}}"]);
});

describe('a key that is meant as something else', () => {
  warns({}, [
    ['{{ xs | where:"p > 3" | length }}', '"p > 3"', 'where(item =>'],
    ['{{ xs | find:"a.b==1" }}', '"a.b==1"'],
    ['{{ xs | map:"p * q" | sum }}', '"p * q"'],
    ['{{ xs | sort:"-price" | join }}', '"-price"', 'sort("price", desc=true)'],
    ['{{ xs | sort:"price ASC" | join }}', '"price ASC"', 'sort("price")'],
    ['{{ xs | sort:"desc" | join }}', '"desc"', 'sort(desc=true)'],
  ]);
  passes({}, ['{{ xs | sort:"first-name" | where:"km/h" | unique:"Q&A" | map:"price (EUR)" | pluck:"desc" | join }}']);
  const schema = object({ xs: { items: object({ desc: {}, p: {} }) } });
  passes({ schema }, ['{{ xs | sort:"desc" | length }}']);
  warns({ schema }, [['{{ xs | sort:"-p" | length }}', '"-p"']]);
});

describe('a number option that Intl would ignore', () => {
  warns({}, [
    ['{{ n | number(currencySign="accounting") }}', 'currencySign', 'Intl ignores'],
    ['{{#number(unitDisplay="long")}}1{{/number}}', 'unitDisplay'],
  ]);
  passes({ currency: 'EUR' }, [
    '{{ n | currency(currencySign="accounting") }}{{ n | number(style=s, currencySign="accounting") }}',
  ]);
  passes({ formatters: { number: String } }, ['{{ n | number(currencySign="accounting") }}']);
});

describe.each([['html'], [strictHtml]])('raw under HTML escaping, case %#', (mode) => {
  warns({ escape: mode }, [
    ['{{ m | replace:"\\n":"<br>" | raw }}', 'raw', 'nl2br'],
    ['{{ m | json | trim | raw }}', 'raw', 'strictHtml'],
    ['{{#let t = m | replace:"a":"b"}}{{ raw("<p>" + t) }}{{/let}}', 'raw'],
    ['{{ "<b>X</b>" | replace:"X":m | raw }}', 'raw'],
    ['{{ ms | map(m => m | json) | join | raw }}', 'raw'],
  ]);
  passes({ escape: mode }, [
    '{{ m | raw }}{{ m | replace:"a":"b" }}{{ "a b" | replace:" ":"&nbsp;" | raw }}',
    '{{ m | escape | replace:"\\n":"<br>" | raw }}{{ m | json | replace:"<":"\\\\u003c" | raw }}',
    '{{ n | number | replace:" ":"&nbsp;" | raw }}',
    '{{ m | length | json | raw }}',
  ]);
});

test('raw is no risk without HTML escaping, and Mustache has it by default', () => {
  expect(check('{{ m | json | raw }}')).toEqual([]);
  expect(check('{{{ m | json }}}', { syntax: mustache({ pipes: true }) })).toMatchObject([{ severity: 'warning' }]);
});

describe('a Liquid tag', () => {
  warns({}, [
    ['a {%- for x in xs -%}', '{%- for x in xs -%}', '{{#each items as item}}'],
    ['{{#if a}}{% cycle\n1 %}{{/if}}', '{% cycle\n1 %}'],
  ]);
  passes({}, ['a { width: 100%} {% of it', '{{! {% if a %} }}{{ "{% if a %}" }}']);
  passes({ delimiters: ['{%', '%}'] }, ['{% a %} \\{% a %}']);
});

describe('a value that the enum lacks', () => {
  const status = z.enum(['open', 'paid']);
  const Order = z.object({
    status,
    tier: z.literal([1, 2]).nullable(),
    name: z.string(),
    flags: z.array(status),
    lines: z.array(z.object({ status })),
    pay: z.discriminatedUnion('kind', [z.object({ kind: z.literal('card') }), z.object({ kind: z.literal('bank') })]),
  });
  const options = { schema: z.toJSONSchema(Order) };
  warns(options, [
    ['{{ status == "payed" }}', '"payed"', 'It allows'],
    ['{{ "opne" !== status }}', '"opne"', 'Did you mean "open"?'],
    ['{{ tier != 3 }}', '3'],
    ['{{ status in ["open", "x"] }}', '"x"'],
    ['{{ "x" in flags }}', '"x"'],
    ['{{#match pay.kind}}{{when "card", "cash"}}{{/match}}', '"cash"'],
    ['{{ lines | where:"status":"x" | length }}', '"x"'],
    ['{{ lines | some(l => l.status == "x") }}', '"x"'],
    ['{{ status | select(open="a", sent="b", other="c") }}', 'sent'],
  ]);
  warns({ ...options, syntax: icu() }, [
    ['{status, select, open {a} sent {b} other {c}}', '{status, select, open {a} sent {b} other {c}}', '"sent"'],
  ]);
  warns({ schema: object({ a: { type: 'string', oneOf: [{ const: 'x', title: 'X' }] } }) }, [
    ['{{ a == "y" }}', '"y"'],
  ]);
  passes(options, [
    '{{ status == "paid" }}{{ tier == "1" }}{{ status != null }}{{ name == "x" }}{{ "p" in status }}',
    '{{ (tier ?? 0) == 0 }}{{ (status | upper) == "PAID" }}{{#let a = "x"}}{{ a == "y" }}{{/let}}',
  ]);
});

describe('a let that nothing reads', () => {
  warns({}, [
    ['{{#let t = 0}}{{#each xs as x}}{{#let t = t + x}}{{/let}}{{/each}}{{ t }}{{/let}}', 't', 'Use sum'],
    ['{{#let e = 1}}{{/let}}{{ e }}', 'e', 'inside the block'],
  ]);
  const partials = { show: '{{ a }}', tree: '{{#let node = node.next}}{{#if more}}{{> tree}}{{/if}}{{/let}}' };
  passes({ partials }, [
    '{{#let a = 1}}{{> show}}{{/let}}{{> tree}}',
    '{{#let a = b}}{{#a}}x{{/a}}{{/let}}{{#let _ = b | required}}{{/let}}',
  ]);
  passes({ partials: () => '' }, ['{{#let a = 1}}{{> any}}{{/let}}']);

  test('is not blamed for a broken tag', () => {
    expect(check('{{#let a = 1}}{{ a + }}{{/let}}').map(({ code }) => code)).toEqual(['syntax']);
  });
});

describe.each(['html', strictHtml])('text that is encoded twice or not at all', (mode) => {
  warns({ escape: mode, partials: { button: '<a href="{{ to }}">' } }, [
    ['{{ a | nl2br | trim }}', 'trim', 'Put "nl2br" last'],
    ['{{ "To: " + escape(a) }}', '"To: " + escape(a)', 'Put "escape" last'],
    ['{{#let b = a | nl2br}}{{ b | truncate:9 }}{{/let}}', 'truncate'],
    ['<a href="{{ "/find?q=" + a }}">', 'a', 'urlEncode'],
    ['{{> button to="/find?n=1&q=" + a.b}}', 'a.b', 'urlEncode'],
  ]);
  passes({ escape: mode }, [
    '{{ a | trim | nl2br }}{{ a | escape | nl2br | default:"-" }}{{ a ? nl2br(a) : "" }}{{ a | escape | length }}',
    '{{ a | escape | replace:"*":"<hr>" | raw }}',
    '<a href="{{ "/find?q=" + urlEncode(a) }}">{{#let q = a | urlEncode}}{{ "?q=" + q }}{{/let}}{{ "n=" + a }}',
  ]);
  passes({ escape: mode, schema: object({ n: { type: 'integer' } }) }, ['{{ "?page=" + n }}']);
});

describe('a layout without its ">"', () => {
  const partials = { mail: '{{> @body}}', upper: '', main: '' };
  warns({ partials }, [['{{#mail}}x{{/mail}}', 'mail', '{{#> mail}}']]);
  warns({ partials, schema: object({}) }, [['{{#main}}x{{/main}}', 'main']]);
  passes({ partials }, ['{{#upper}}x{{/upper}}{{#link}}x{{/link}}']);
  passes({ partials, schema: object({ mail: {} }) }, ['{{#mail}}x{{/mail}}']);
});

describe('an optional property that is printed unguarded', () => {
  const note = z.string().optional();
  const Order = z.object({
    id: z.string(),
    note,
    gift: note,
    address: z.object({ city: z.string(), zip: note }).optional(),
    lines: z.array(z.object({ id: z.string(), note, off: z.number().optional() })),
  });
  const options = { schema: z.toJSONSchema(Order), partials: { show: '{{ note }}', text: '{{ value }}' } };
  warns(options, [
    ['{{ note }}', 'note', '"??"'],
    ['{{ "a" + note | upper }}', 'note'],
    ['{{ address.city }}', 'address.city', '"address"'],
    ['{{#if address}}{{ address.zip }}{{/if}}', 'address.zip', '"zip"'],
    ['{{#if gift}}{{ note }}{{/if}}', 'note'],
    ['{{#if id == "a" || note}}{{ note }}{{/if}}', 'note'],
    ['{{#if note}}{{else}}{{ note }}{{/if}}', 'note'],
    ['{{#if note}}{{/if}}{{ gift ?? note }}', 'note'],
    ['{{#let n = note}}{{ n }}{{/let}}', 'n'],
    ['{{#each lines as l}}{{ l.note }}{{/each}}', 'l.note'],
    ['{{ lines | sum(l => l.off) }}', 'l.off'],
    ['{{ lines | map:"note" | join }}', '"note"'],
    ['{{#prefix:note}}x{{/prefix}}', 'note'],
  ]);
  passes(options, [
    '{{ id }}{{ note ?? "" }}{{ note || id }}{{ note | default:"" }}{{ note | required }}{{ note == "a" }}{{ !note }}',
    '{{#if note}}{{ note }}{{> show}}{{> text value=note}}{{/if}}{{ note ? note }}{{ note == null ? "" : note }}',
    '{{#if !note}}{{else if gift}}{{ note }}{{ gift }}{{else}}{{ note }}{{/if}}',
    '{{#if address.zip && id}}{{ address.city }}{{ address.zip }}{{/if}}{{#if note || gift}}{{ note ?? gift }}{{/if}}',
    '{{#if (note || "") != ""}}{{ note }}{{/if}}',
    '{{#if (note | length) > 0}}{{ note }}{{/if}}{{#if "note" in this}}{{ note }}{{/if}}',
    '{{#let a = address}}{{#if a}}{{ address.city }}{{ a.city }}{{/if}}{{/let}}',
    '{{#let has = note != null}}{{#if has}}{{ note }}{{/if}}{{/let}}{{#match note}}{{when "a"}}{{ note }}{{/match}}',
    '{{#each lines | where:"note" | sort(l => l.off) as l}}{{ l.note }}{{/each}}',
    '{{ lines | where:"note" | map:"note" | join }}{{ lines | pluck:"note" | join }}',
    '{{ lines | where(l => l.off > 0) | sum(l => l.off) }}{{ lines | count(l => l.off) }}',
    '{{#each lines | where:"note" | groupBy:"note" as g}}{{ (g | first).note }}{{/each}}',
  ]);
  passes({ ...options, missing: 'empty' }, ['{{ note }}']);
  passes({ ...options, globals: { note: '' } }, ['{{ note }}']);
  passes({ schema: object({ note: {} }) }, ['{{ note }}']);
  passes({ schema: { allOf: [object({ note: {} }, { required: [] }), { required: ['note'] }] } }, ['{{ note }}']);

  test('is warned of once, however often it is named anew', () => {
    const source = `${'{{#let note = note + note}}'.repeat(60)}{{ note }}${'{{/let}}'.repeat(60)}`;
    expect(findings(source, options).map(({ code }) => code)).toEqual(['missing-value']);
  });

  test('is warned of exactly when a render can fail, for tests of one name', () => {
    const name = fc.constantFrom('note', 'gift');
    const tests = ['$', '!$', '$ != null', '$ == null', '$ == "a"', '$ != "a"', '$ && id', '!($ | length)'];
    const condition = fc.tuple(fc.constantFrom(...tests), name).map(([shape, each]) => shape.replace('$', each));
    const print = fc.tuple(name, fc.constantFrom('', ' | upper', ' ?? ""')).map((parts) => `{{ ${parts.join('')} }}`);
    const branch = fc
      .tuple(condition, print, print)
      .map(([when, yes, no]) => `{{#if ${when}}}${yes}{{else}}${no}{{/if}}`);
    const values = [undefined, 'a', 'b'];
    const samples = values.flatMap((each) => values.map((gift) => ({ id: 'x', note: each, gift })));
    fc.assert(
      fc.property(branch, (source) => {
        let fails = false;
        const onError = () => {
          fails = true;
        };
        for (const data of samples) render(source, data, { onError });
        expect(findings(source, options).length > 0).toBe(fails);
      }),
    );
  });
});

describe('forms and counts that do not mean what they seem to', () => {
  const reasons = (source) => check(source).map(({ reason }) => reason);
  test.each([
    '{{#let f = "# in " + o}}{{ n | plural:"one":f }}{{/let}}',
    '{{ n | plural(one="one", other=concat("# in ", o)) }}',
    '{{ n | plural:"one":(o | prefix:"# in ") }}',
    '{{ n | plural:"one":("# in " + o | upper) }}',
  ])('%s', (source) => expect(reasons(source)).toEqual([expect.stringContaining('would be taken for the count')]));

  test('a key for count', () => {
    expect(reasons('{{ lines | count:"gift" }}')).toEqual([expect.stringContaining('count(item => item["gift"])')]);
  });

  test.each([
    '{{ n | plural:"one":("# in " + o) }}',
    '{{ n | plural:("# item" | upper):("# in " + (o | upper)) }}',
    '{{#let f = "# in " + o}}{{ f }}{{/let}}{{ n | plural:"one":f }}',
    '{{#let f = "# in " + "all"}}{{ n | plural:"one":f }}{{/let}}',
    '{{ count:"a":"b" }}{{ lines | count(l => l.gift) }}',
  ])('%s is sound', (source) => expect(reasons(source)).toEqual([]));
});
