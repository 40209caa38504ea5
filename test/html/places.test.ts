import { compile, parse, render, renderAsync, safe } from 'pipelet';
import { strictHtml } from 'pipelet/html';
import { load } from 'pipelet/runtime';
import { mustache } from 'pipelet/syntax';
import { describe, expect, test } from 'vitest';
import { deepFreeze, errorOf, fails } from '../outcome';
import { renders } from '../table';

const strict = { escape: strictHtml };
const SCRIPT = 'javascript:go()';
/** Rows of `[source, x, expected, options?]`. */
const withX = (rows) =>
  renders(rows.map(([source, x, result, more]) => [source, { x }, result, { ...strict, ...more }]));
/** Rows of `[source with one {{ x }}, x, what stands in its place]`. */
const prints = (rows) =>
  withX(rows.map(([source, x, printed]) => [source, x, source.replace(/{{.*?}}/, () => printed)]));

describe('text and attributes', () => {
  prints([
    ['<p>{{ x }}</p>', `<&>"'`, '&lt;&amp;&gt;&quot;&#39;'],
    ['1 < 2 {{ x }}', '<', '&lt;'],
    ["<TD TITLE = '{{ x }}'>", "'", '&#39;'],
    ['<p title="a > b" data-url="{{ x }}">', SCRIPT, SCRIPT],
    ['<title>{{ x }}</title>', '</title>', '&lt;/title&gt;'],
    ['<textarea><a href="{{ x }}"></textarea>', SCRIPT, SCRIPT],
    ['<!-- <a href={{ x }} -->', '-->', '--&gt;'],
    ['<!--{{ x }}-->', '-', '-'],
    ['<script>if (a<b) c = "<a title=\'"</script>{{ x }}', '<', '&lt;'],
    ['<script><!-- <script></script> --></script>{{ x }}', '<', '&lt;'],
    ['<meta name="description" content="{{ x }}">', 'a: b', 'a: b'],
    ['<svg><title/><style/><path d="{{ x }}"/></svg>', '"', '&quot;'],
    ['<svg><style><![CDATA[ a > b {} ]]></style><text>{{ x }}</text></svg>', 'a;<', 'a;&lt;'],
    ['<svg><foreignObject><p>a<br>{{ x }}</p></foreignObject></svg>', '<', '&lt;'],
    ['<select><option>a<option>{{ x }}</select><style></style>', '<', '&lt;'],
  ]);
});

describe('URLs', () => {
  const kept = [
    'https://a.example/b c?d#e',
    'HTTP://a',
    '/a:b',
    '?a:b',
    '//a',
    'a',
    '',
    'mailto:a@b',
    'tel:+1',
    'sms:1',
    'cid:a',
  ];
  const refused = [SCRIPT, ' \u0001JaVa\tScr\nipt:1', 'data:text/html,1', 'vbscript:1', 'file:///a', 'web+a:1'];
  const starts = [
    'a href',
    'A HREF',
    'img src',
    'form action',
    'button formaction',
    'td background',
    'video poster',
    'q cite',
    'object data',
    'use xlink:href',
    'link rel=icon href',
  ];
  prints([
    ...kept.map((url) => ['<a href="{{ x }}">', url, url]),
    ...refused.map((url) => ['<a href="{{ x }}">', url, 'about:invalid']),
    ...starts.map((start) => [`<${start}="{{ x }}">`, SCRIPT, 'about:invalid']),
    ['<a href=" &#9;{{ x }}">', SCRIPT, 'about:invalid'],
    ['<a href="{{ x }}">', 'java&#115;cript:1', 'java&amp;#115;cript:1'],
    ['<a href="{{ x }}">', new URL('https://a.example/?a&b'), 'https://a.example/?a&amp;b'],
    ['<a href="java{{ x }}">', 'script:1', 'script%3A1'],
    ['<a href="/{{ x }}">', '/a.example', '%2Fa.example'],
    ['<a href="/{{ x }}/a">', '', '.'],
    ['<a href="/{{ x }}">', '', ''],
    ['<a href="?a&{{ x }}=1#">', "a&'%20", 'a%26%27%2520'],
    ['<a href="https://a.example{{ x }}">', '/b c/d?', '/b%20c/d%3F'],
    ['<a href="https://a{{ x }}.example">', '/', '%2F'],
    ['<a href="https://a.example{{ x }}">', '@b', '%40b'],
    ['<a href="https://{{ x }}/a">', 'a.example:8080', 'a.example:8080'],
    ['<a href="https://{{ x }}.a.example">', 'b.example/', 'b.example%2F'],
    ['<a href="whatsapp://send?text={{ x }}">', 'a b', 'a%20b'],
    ['<img src="data:image/png;base64,{{ x }}">', 'AA+=', 'AA%2B%3D'],
    ['<script src="/app.js?v={{ x }}"></script>', '1&', '1%26'],
    ['<img srcset="{{ x }}">', `a.png 1x,${SCRIPT} 2x`, 'a.png 1x,about:invalid 2x'],
    ['<img srcset="/a.png 1x,{{ x }} 2x">', SCRIPT, 'about:invalid'],
    ['<img srcset="/w_1,{{ x }}.png 2x">', 'a, b', 'a%2C%20b'],
    ['<svg><title><a href="{{ x }}"></a></title></svg>', SCRIPT, 'about:invalid'],
    ['<noscript><img src="{{ x }}"></noscript>', SCRIPT, 'about:invalid'],
    ['<!--[if mso]><v:roundrect href="{{ x }}"><![endif]-->', SCRIPT, 'about:invalid'],
    ['<!--[if !mso]><!--><a href="{{ x }}"><!--<![endif]-->', SCRIPT, 'about:invalid'],
  ]);
  withX([
    ['<a href="{{ x.0 }}{{ x.1 }}">', ['java', 'script:1'], '<a href="javascript%3A1">'],
    ['<a href="{{ x.0 }}{{ x.1 }}">', ['', SCRIPT], '<a href="javascript%3Ago%28%29">'],
    ['<a href="{{ x.0 }}{{ x.1 }}">', ['https://a', '/b/c'], '<a href="https://a/b/c">'],
    ['<a href="{{ x }}&amp;a={{ x }}&b={{ x }}">', '?', '<a href="?&amp;a=%3F&b=%3F">'],
    [
      '<img srcset="{{#each x as u}}{{ u }} {{ loop.index + 1 }}x{{#if !loop.last}}, {{/if}}{{/each}}">',
      ['/a', '/b'],
      '<img srcset="/a 1x, /b 2x">',
    ],
  ]);
});

describe('urlEncode is not applied twice', () => {
  const partials = {
    value: '{{ e }}',
    layout: '{{> value}}{{> @body}}',
    outer: '{{#> layout f=json(1)}}{{> @body}}{{/layout}}',
  };
  withX(
    [
      '{{ x | urlEncode }}',
      '{{ urlEncode(x) | default:"none" }}',
      '{{ x ? (x | urlEncode) : "" }}',
      '{{#urlEncode}}{{ x }}{{/urlEncode}}',
      '{{#let e = x | urlEncode}}{{ e }}{{/let}}',
      '{{#let e = x | urlEncode}}{{> value}}{{/let}}',
      '{{#let e = x | urlEncode}}{{#let e = x}}{{ e }}{{/let}}{{/let}}',
      '{{#each [x] | map(i => urlEncode(i)) as e}}{{ e }}{{/each}}',
      '{{> value e=urlEncode(x)}}',
      '{{#> layout e=urlEncode(x)}}{{ "" }}{{/layout}}',
      '{{#let e = x | urlEncode}}{{#> outer}}{{ "" }}{{/outer}}{{/let}}',
    ].map((tag) => [`<a href="?q=${tag}">`, '5%20 &', '<a href="?q=5%2520%20%26">', { partials }]),
  );
  prints([['<a href="?q={{ x | urlEncode | suffix:x }}">', '"%', '%22%25%22%25']]);
  withX(
    ['"/p?q=" + urlEncode(x)', 'x | urlEncode | prefix:"/p?q="', 'concat("/p?q=", urlEncode(x))'].map((inner) => [
      `<a href="?next={{ ${inner} }}">`,
      'a&b',
      '<a href="?next=%2Fp%3Fq%3Da%2526b">',
    ]),
  );
});

describe('styles', () => {
  const kept = [
    '#a1b2c3',
    'red',
    'rgba(0, 0, 0, .5)',
    'hsl(10 50% 50% / 1)',
    '-1.5em',
    '100%',
    '0 auto',
    '1px solid #ccc',
    '"Helvetica Neue", \'Noto Sans\', メイリオ, sans-serif',
    '',
    12,
  ];
  const refused = [
    'red; top: 0',
    'url(a)',
    'expression(a)',
    'a}',
    '"a',
    '"a;"',
    'a\\',
    '/*',
    'a\nb',
    '</style>',
    'red !important',
    '@import',
    'rgb(1,2,3',
    'rgb(url(a))',
  ];
  prints(kept.map((style) => ['<style>a { b: {{ x }} }</style>', style, style]));
  prints([['<p style="font-family: {{ x }}">', '"A B", c', '&quot;A B&quot;, c']]);
  for (const source of [
    '<p style="a: {{ x }}">',
    '<style>a { b: {{ x }} }</style>',
    '<svg><style>{{ x }}</style></svg>',
  ])
    withX(refused.map((style) => [source, style, fails('bad-value')]));
});

describe('JSON scripts', () => {
  const inScript = (rows) =>
    prints(rows.map(([json, ...rest]) => [`<script type="application/ld+json">${json}</script>`, ...rest]));
  inScript([
    ['[{{ x }}]', '</script><!--"\u2028', '"\\u003c/script\\u003e\\u003c!--\\"\\u2028"'],
    ['[{{ x }}]', { a: [1, null, '<'] }, '{"a":[1,null,"\\u003c"]}'],
    ['[{{ x }}]', null, 'null'],
    ['[{{ x }}]', '1', '"1"'],
    ['["\\"{{ x }}"]', '"<', '\\"\\u003c'],
    ['["\\\\", {{ x }}]', 'a', '"a"'],
    ['[{{ x | json }}]', ['</script>'], '["\\u003c/script\\u003e"]'],
    ['[{{ x | json | raw }}]', ['</script>'], '["\\u003c/script\\u003e"]'],
    ['["{{ x | json }}"]', ['a'], '[\\"a\\"]'],
    ['[{{ x | escape }}]', '"', '"\\""'],
  ]);
  prints([['<SCRIPT id=a TYPE=Application/JSON type=module>{{ x }}</SCRIPT>', 1, '1']]);
});

describe('safe values', () => {
  prints([
    ['<p>{{ x }}</p>', safe('<b>'), '<b>'],
    ['<p>{{ x | nl2br }}</p>', '<\n', '&lt;<br>'],
    ['<p title="{{ x | nl2br }}">', '<br>\n&lt;', '&lt;br&gt;\n&amp;lt;'],
    ['<textarea>{{ x | nl2br }}</textarea>', 'a\nb', 'a\nb'],
    ['<a href="{{ x | escape }}">', SCRIPT, 'about:invalid'],
    ['<a href="?q={{ x | escape }}">', '&', '%26'],
    ['<a href="{{ x | raw }}">', 'app://a?b&amp;"', 'app://a?b&amp;&quot;'],
    ['<script src="{{ x | raw }}"></script>', '/a.js', '/a.js'],
    ['<link rel="stylesheet" href="{{ x | raw }}">', '/a.css', '/a.css'],
    ['<style>{{ x }}</style>', safe('a > b {}</style>'), 'a > b {}<\\/style>'],
  ]);
});

describe('a place that cannot be made safe is an error that names the fix', () => {
  test.each([
    ['<td class={{ x }}>', /Put quotes/],
    ['<td class=a{{ x }}>', /Put quotes/],
    ['<td {{ x }}>', /attribute's name/],
    ['<td data-{{ x }}="a">', /attribute's name/],
    ['<td {{ x | raw }}>', /attribute's name/],
    ['<h{{ x }}>', /tag's name/],
    ['<{{ x }}>', /&lt;/],
    ['</{{ x }}>', /&lt;/],
    ['<a ONCLICK="go({{ x }})">', /data- attribute/],
    ['<iframe srcdoc="{{ x }}">', /"src"/],
    ['<iframe>{{ x }}</iframe>', /Move the value/],
    ['<script>a = {{ x | json | raw }}</script>', /application\/json/],
    ['<script type="importmap">{{ x }}</script>', /application\/json/],
    ['<script type=module type=application/json>{{ x }}</script>', /application\/json/],
    ['<script data-type="application/json">{{ x }}</script>', /application\/json/],
    ['<script><!-- <script></script>{{ x }}', /application\/json/],
    ['<script></scripts>{{ x }}', /application\/json/],
    ['<svg><script><!--</script>-->{{ x }}', /application\/json/],
    ['<script type="{{ x }}"></script>', /if block/],
    ['<script type="application/json">"<{{ x }}"</script>', /space before/],
    ['<script type="application/json">"\\u00{{ x }}"</script>', /space before/],
    ['<script type="application/json">"<!-- {{ x }}"</script>', /u003c/],
    ['<title></tit{{ x }}</title>', /space before/],
    ['<!-- {{ x }}> -->', /space after/],
    ['<!--[if mso]><td width={{ x }}><![endif]-->', /Put quotes/],
    ['<noscript><p title="</noscript><script>{{ x }}">', /application\/json/],
    ['<a href="javascript:go({{ x }})">', /data- attribute/],
    ['<a href="&#x6a;ava&#9;script&#58{{ x }}">', /&amp;/],
    ['<a href="&#x6a;ava&#9;script&#58;{{ x }}">', /data- attribute/],
    ['<a href="javascript&colon;{{ x }}">', /character itself/],
    ['<a href="data:text/html,{{ x }}">', /data- attribute/],
    ['<a href="{{ x }}://a">', /whole URL/],
    ['<a href="{{ x }}script&#58;a">', /whole URL/],
    ['<a href="{{ x }} javascript:a">', /whole URL/],
    ['<a href="{{#if x}}/a/{{/if}}{{ x }}">', /each branch/],
    ['<script src="{{ x }}"></script>', /host or the folder/],
    ['<script src="https://cdn{{ x }}/a.js"></script>', /host or the folder/],
    ['<base href="/{{ x }}">', /host or the folder/],
    ['<link href="{{ x }}" rel="Stylesheet">', /host or the folder/],
    ['<meta content="0;url={{ x }}" http-equiv="refresh">', /header/],
    ['<meta http-equiv="&#82;efresh" content="{{ x }}">', /header/],
    ['<svg><a><set attributeName="href" to="{{ x }}"/></a></svg>', /if block/],
    ['<svg><p><style>{{ x }}</style>', /Close the <svg>/],
    ['<div><svg></div>', /Close the <svg>/],
    ['<select><title>{{ x }}</title></select>', /Move it out/],
    ['<a href="{{#lower}}/p/{{ x }}{{/lower}}">', /value \| lower/],
    ['<script type="application/json">{{#indent:2}}[{{ x }}]{{/indent}}</script>', /value \| indent/],
    ['<a href="{{#join:x}}{{> a}}{{/join}}">', /./],
    ['<a href="{{#mine:x}}java{{/mine}}">', /in a tag instead/],
  ])('%s', (source, fix) => {
    expect(errorOf(() => compile(source, strict))).toMatchObject({
      code: 'syntax',
      reason: expect.stringMatching(fix),
    });
  });

  test('the error underlines the tag, or the markup at fault', () => {
    const blamed = (source) => {
      const { start, end } = errorOf(() => compile(source, strict));
      return source.slice(start, end);
    };
    expect(blamed('<p>\n<td class={{ x }}>')).toBe('{{ x }}');
    expect(blamed('{{ x }}<svg> a <div class="b"> c')).toBe('<div class="b">');
  });
});

describe('blocks', () => {
  withX([
    [
      '<input{{#if x}} checked{{/if}} {{#if x}}disabled{{/if}} value="{{ x }}">',
      '"',
      '<input checked disabled value="&quot;">',
    ],
    ['<h{{#if x}}1{{else}}2{{/if}}>{{ x }}', '<', '<h1>&lt;'],
    ['{{#if x}}<a href="{{else}}<img src="{{/if}}{{ x }}">', SCRIPT, '<a href="about:invalid">'],
    ['<a href="{{#if x}}{{ x }}{{else}}/{{/if}}">', SCRIPT, '<a href="about:invalid">'],
    [
      '<a href="/s{{#each x as v}}{{#if loop.first}}?{{else}}&{{/if}}v={{ v }}{{/each}}">',
      ['&', ' '],
      '<a href="/s?v=%26&v=%20">',
    ],
    ['<a {{#if x}}on{{/if}}click="{{ x }}">', 1, fails('syntax')],
    ['<a {{#if x}}href{{else}}title{{/if}}="{{ x }}">', 1, fails('syntax')],
    ['{{#if x}}<a href="{{/if}}">', 1, fails('syntax')],
    ['{{#if x}}<!--{{/if}}', 1, fails('syntax')],
    ['{{#match x}}{{when 1}}<script>{{else}}<style>{{/match}}', 1, fails('syntax')],
    ['{{#each x as v}}<a title="{{/each}}', [], fails('syntax')],
    ['<a href="{{#each x as v}}{{ v }}{{/each}}">', [], fails('syntax')],
    ['<a href="{{#each x as v}}{{#if v}}java{{else}}script:{{/if}}{{/each}}{{ x }}">', [], fails('syntax')],
    ['{{#each x as v}}{{ v }}<{{/each}}', [], fails('syntax')],
    ['{{#indent:1}}<a href="{{ x }}">{{/indent}}', SCRIPT, ' <a href="about:invalid">'],
    ['<a href="{{#trim}} {{ x }}{{/trim}}">', SCRIPT, '<a href="about:invalid">'],
    ['{{#repeat:2}}{{ x }}<a href="{{/repeat}}">', 1, fails('syntax')],
  ]);

  test('nested loops that each need two turns are not walked exponentially often', () => {
    const nest = (inner, depth) => (depth ? `{{#each x as v}} a${nest(inner, depth - 1)}="b"{{/each}} c` : inner);
    expect(render(`<p${nest('', 100)}>`, { x: [] }, strict)).toBe('<p c>');
  });

  test('the readings of a tag are bounded', () => {
    const optional = (space) => Array.from({ length: 30 }, (_, index) => `{{#if x}}${space}a${index}{{/if}}`).join('');
    expect(render(`<p ${optional(' ')}>`, {}, strict)).toBe('<p >');
    expect(errorOf(() => compile(`<p ${optional('')}>`, strict)).reason).toMatch(/too many ways/);
  });

  test('following the markup is paid for in steps', () => {
    const tags = Array.from({ length: 60 }, (_, index) => `{{when ${index}}}${index}`).join('');
    const source = `<a{{#match x}}${tags}{{/match}} ${'b '.repeat(200_000)}>`;
    expect(errorOf(() => compile(source, strict)).code).toBe('limit');
  });

  test.each(['<p title="@">', '<a href="?@">', '<script type="application/json">@</script>'])(
    'a long value pays before it grows in %s',
    (frame) => {
      const template = compile(frame.replace('@', '{{ x }}'), { ...strict, limits: { steps: 300_000 } });
      expect(errorOf(() => template({ x: '<'.repeat(100_000) })).code).toBe('limit');
    },
  );

  test("onError's answer is escaped for its place, and left out where no text may stand", () => {
    const options = { ...strict, onError: () => SCRIPT };
    const failing = '{{#if 1 / 0}}{{/if}}';
    expect(render(`<a href="{{ x }}" ${failing}>${failing}`, {}, options)).toBe(`<a href="about:invalid" >${SCRIPT}`);
    expect(render('<a href="{{> none}}">{{> none}}', {}, options)).toBe(`<a href="">${SCRIPT}`);
  });
});

describe('partials and layouts', () => {
  const partials = {
    value: '{{ x }}',
    attributes: 'title="{{ x }}" hidden',
    open: '<a href="',
    scheme: 'javascript:',
    angle: '<',
    empty: '',
    host: 'https://a.example',
    mail: '<!--[if mso]><table><![endif]--><main>{{> @body}}</main>',
    link: '<a href="{{> @body}}">',
  };
  withX(
    [
      ['{{> value}}<a href="{{> value}}">', SCRIPT, `${SCRIPT}<a href="about:invalid">`],
      ['<p {{> attributes}} id="{{ x }}">', '"', '<p title="&quot;" hidden id="&quot;">'],
      ['<a href="{{> host}}/?q={{> value}}">', '&', '<a href="https://a.example/?q=%26">'],
      ['<a href="{{> value}}{{> value}}">', 'a:', '<a href="about:invalida%3A">'],
      ['<!-- {{> value}} -->', '>', '<!-- &gt; -->'],
      [
        '{{#> mail}}<a href="{{ x }}">{{/mail}}',
        SCRIPT,
        '<!--[if mso]><table><![endif]--><main><a href="about:invalid"></main>',
      ],
      ['<script>{{> value}}</script>', 1, fails('syntax')],
      ['<p {{> attributes}}id="{{ x }}">', 1, fails('syntax')],
      ['<p id={{> value}}>', 1, fails('syntax')],
      ['{{> open}}{{ x }}">', 1, fails('syntax')],
      ['{{> angle}}{{ x }}', 1, fails('syntax')],
      ['<a href="{{> scheme}}{{ x }}">', 1, fails('syntax')],
      ['{{#> link}}{{ x }}{{/link}}', 1, fails('syntax')],
      ['<p style="{{#prefix:(x | escape)}}{{> empty}}{{/prefix}}">', 'a: b;', fails('syntax')],
      ['{{#> mail}}<p title="{{/mail}}', 1, fails('syntax')],
    ].map((row) => [...row, { partials }]),
  );
});

describe('every syntax and output', () => {
  const source = '<a href="{{ x }}">';
  const expected = '<a href="about:invalid">';

  test('a stored AST is placed without being changed', () => {
    expect(load(deepFreeze(parse(source)), strict)({ x: SCRIPT })).toBe(expected);
  });

  test('an async render', async () => {
    expect(await renderAsync(compile(source, strict), { x: Promise.resolve(SCRIPT) })).toBe(expected);
  });

  test("Mustache's sections and lambdas", () => {
    const options = { ...strict, syntax: mustache() };
    const data = { x: SCRIPT, on: true, link: (text) => `<a href="${text}">`, open: () => '<a href="' };
    expect(render('<a{{#on}} href="{{x}}"{{/on}}>', data, options)).toBe(expected);
    expect(render('{{#link}}{{x}}{{/link}}', data, options)).toBe(expected);
    expect(errorOf(() => render('{{#open}}{{/open}}{{x}}">', data, options)).code).toBe('syntax');
  });
});
