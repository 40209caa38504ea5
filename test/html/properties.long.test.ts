import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { compile } from 'pipelet';
import { strictHtml } from 'pipelet/html';
import { expect, test } from 'vitest';
import { TOP } from '../../src/html/context';
import { read } from '../../src/html/tokenizer';
import { outcomeOf } from '../outcome';
import { nodesOf, outlineOf, readingsOf } from './reading';

const strict = { escape: strictHtml };
const numRuns = 5 * fc.readConfigureGlobal().numRuns;
const joined = (pieces, maxLength) => fc.array(pieces, { maxLength, size: 'max' }).map((each) => each.join(''));

const RAW = ['script', 'style', 'title', 'textarea', 'noscript', 'xmp', 'iframe'];
const NESTING = ['svg', 'math', 'foreignObject', 'mi', 'desc', 'select', 'p', 'a', 'g', 'template'];
const fragment = fc.constantFrom(
  ...[...RAW, ...NESTING].flatMap((name) => [`<${name}>`, `</${name}>`]),
  ...['<script/>', '<title/>', '<svg/>', '<SCRIPT type="application/json">', '</script ', '</tit', '<![CDATA[', ']]>'],
  ...['<!--', '-->', '--!>', '<!--[if mso]>', '<![endif]-->', '<!-->', '<!', '<?', '<', '</', '>', '/', '-', '!'],
  ...['<a ', '<a href="', "<a title='", ' href=', ' onclick=', ' style="', '=', '"', "'", '">', ' ', '\n', '\\'],
  ...['java', 'script', ':', '&#58;', '&colon;', '&', '#', ';', '?', 'https://'],
);
const AROUND = [
  ...[...RAW, ...NESTING].map((name) => [`<${name}>`, `</${name}>`]),
  ...['href', 'href', 'href', 'title', 'style', 'onclick'].map((name) => [`<a ${name}="`, '">']),
  ['<script type="application/json">["', '"]</script>'],
  ['<!--', '-->'],
  ['<!--[if mso]>', '<![endif]-->'],
  ['{{#if yes}}', '{{/if}}'],
  ['{{#if no}}', '{{/if}}'],
  ['{{#each twice as turn}}', '{{/each}}'],
];
const { template } = fc.letrec((tie) => ({
  template: joined(
    fc.oneof(
      { maxDepth: 3 },
      { weight: 3, arbitrary: fragment },
      { weight: 3, arbitrary: fc.constantFrom('{{ a }}', '{{ b }}', '{{ a }}', '{{ b | escape }}', '{{> part}}') },
      {
        weight: 3,
        arbitrary: fc
          .tuple(fc.constantFrom(...AROUND), tie('template'))
          .map(([[open, close], inner]) => open + inner + close),
      },
    ),
    4,
  ),
}));
const part = joined(fc.oneof(fragment, fc.constant('{{ a }}')), 2);
const value = joined(
  fc.oneof(fragment, fc.constantFrom('--', 'javascript:', 'script:', '/script ', 'le ', ' x=', '\0')),
  3,
);

const MARK = 'zq';
const isLink = ({ name }) => name === 'href';
const runs = (url) => /^(javascript|data|vbscript):$/.test(URL.parse(url, 'https://a.example')?.protocol);
const ownText = (node) => node.childNodes.map((child) => child.value ?? '').join('');
const isProgram = (node) => node.tagName === 'script' && !node.attrs.some(({ value }) => value === 'application/json');
const attributesOf = (document) => nodesOf(document).flatMap((node) => node.attrs ?? []);

test('in any markup that compiles, no value changes the structure or reaches code', () => {
  let compared = 0;
  const property = fc.property(template, part, value, value, (source, partial, a, b) => {
    // Text before the body would decide where the first elements go.
    const page = outcomeOf(() => compile(`<body>.${source}`, { ...strict, partials: { part: partial } }));
    if (page.code) return void expect(page.code).toBe('syntax');
    const [harmless, hostile] = [
      { a: MARK, b: MARK },
      { a, b },
    ].map((values) => outcomeOf(() => page({ yes: true, twice: [1, 2], ...values })));
    if (harmless.code) return void expect(harmless.code).toBe('syntax');
    const expected = readingsOf(harmless);
    for (const document of expected) {
      const code = [
        ...nodesOf(document).flatMap((node) => (isProgram(node) ? ownText(node) : (node.tagName ?? []))),
        ...attributesOf(document).map(
          (each) => each.name + (/^on/.test(each.name) || (isLink(each) && runs(each.value)) ? each.value : ''),
        ),
      ];
      expect(code.join()).not.toContain(MARK);
    }
    if (hostile.code) return void expect(hostile.code).toBe('bad-value');
    const found = readingsOf(hostile);
    // Text reopens an <a> that was closed early, so an empty value may lack that copy.
    const outline = (document) =>
      a && b && !`${a}${b}`.includes('\0')
        ? outlineOf(document)
        : [...new Set(nodesOf(document).map((node) => node.tagName))].filter(Boolean);
    expect(found.map(outline)).toEqual(expected.map(outline));
    const scripted = (document) => attributesOf(document).some((each) => isLink(each) && runs(each.value));
    expect(found.map(scripted)).toEqual(expected.map(scripted));
    compared += Number(harmless.includes(MARK));
  });
  fc.assert(property, { numRuns });
  expect(compared).toBeGreaterThan(numRuns / 5);
});

test('where a text is cut makes no difference to the tokenizer', () => {
  const after = (pieces) =>
    outcomeOf(
      () =>
        new Set(
          pieces
            .reduce((all, piece) => all.flatMap((context) => read(context, piece)), [TOP])
            .map((context) => JSON.stringify(context)),
        ),
    );
  fc.assert(
    fc.property(joined(fragment, 10), (text) => {
      expect(after([...text])).toEqual(after([text]));
    }),
    { numRuns },
  );
});

test('a value is read back as it was, in text, an attribute, a query and JSON', () => {
  const page = compile(
    '<p title="{{ x }}">{{ x }}</p><textarea>.{{ x }}</textarea><a href="/?q={{ x }}&r={{ x | urlEncode }}"></a><script type="application/json">[{{ x }}, "{{ x }}", {{ x | json }}]</script>',
    strict,
  );
  fc.assert(
    fc.property(joined(fc.oneof(fragment, fc.string({ unit: 'grapheme' })), 5), (x) => {
      const [text, area, link, script] = parseFragment(page({ x })).childNodes;
      const query = new URL(link.attrs[0].value, 'https://a.example').searchParams;
      const read = [
        text.attrs[0].value,
        ownText(text),
        ownText(area).slice(1),
        ...query.values(),
        ...JSON.parse(ownText(script)),
      ];
      expect(read).toEqual(Array(8).fill(x));
    }),
  );
});
