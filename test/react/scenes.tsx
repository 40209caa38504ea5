import Decimal from 'decimal.js';
import { compile, safe } from 'pipelet';
import { icu } from 'pipelet/icu';
import { Template, toReact } from 'pipelet/react';
import { mustache } from 'pipelet/syntax';

const Box = ({ children, title }) => (
  <span>
    {title}
    {children}
  </span>
);
const Years = ({ children }) => children.map((day) => day.getUTCFullYear()).join();
const link = (body, to = '/') => <a href={to}>{body}</a>;
const bold = (body) => <b>{body}</b>;
const epoch = new Date(0);
const ISO = epoch.toISOString();

/** Each is a name, a source, a maker of new data, the HTML, and options. They work with `toReact` too. */
const shared = [
  [
    'text is escaped once',
    '<{{ a }}> &amp;',
    () => ({ a: '<&>' }),
    '&lt;&lt;&amp;&gt;&gt; &amp;amp;',
    { escape: 'html' },
  ],
  ['Mustache is escaped once', '{{a}}{{b}}', () => ({ a: '&', b: <hr /> }), '&amp;<hr/>', { syntax: mustache() }],
  ['safe text is not markup', '{{ a }}{{ b | raw }}', () => ({ a: safe('<i>'), b: '<b>' }), '&lt;i&gt;&lt;b&gt;'],
  ['an empty result is nothing', '{{ a }}', () => ({ a: null }), ''],
  ['an element is used twice', '{{ a }} {{ a }}', () => ({ a: <hr /> }), '<hr/> <hr/>'],
  ['a keyed element is used twice', '{{ a }}{{ a }}', () => ({ a: <hr key="a" /> }), '<hr/><hr/>'],
  ['elements pass through list', '{{ all | list }}', () => ({ all: [bold('a'), bold('b')] }), '<b>a</b> and <b>b</b>'],
  ['a list renders as children do', '{{ all }}', () => ({ all: ['a', false, null, 1, [bold('b')]] }), 'a1<b>b</b>'],
  ['a lazy value gives an element', '{{ a }}!', () => ({ name: 'x', a: (data) => bold(data.name) }), '<b>x</b>!'],
  ['a wrapper takes arguments', '{{#link:"/t"}}terms{{/link}}', () => ({ link }), '<a href="/t">terms</a>'],
  [
    'wrappers nest',
    '{{#link}}a {{#bold}}b {{ icon }}{{/bold}}{{ icon }}{{/link}}',
    () => ({ link, bold, icon: <hr /> }),
    '<a href="/">a <b>b <hr/></b><hr/></a>',
  ],
  [
    'a registered wrapper puts its body deep inside, beside other children',
    '{{#card}}{{ icon }}{{ day }}{{ icon }}{{/card}}',
    () => ({ icon: <hr />, day: epoch }),
    `<span><i></i><u><hr/>${ISO}<hr/></u></span>`,
    {
      formatters: {
        card: (body) => (
          <Box>
            <i />
            <u>{body}</u>
          </Box>
        ),
      },
    },
  ],
  [
    'ICU tags nest',
    '<link>{n, plural, one {<bold>#</bold> file} other {<bold>#</bold> files}}</link>',
    () => ({ link, bold, n: 2 }),
    '<a href="/"><b>2</b> files</a>',
    { syntax: icu() },
  ],
  [
    'Dates, URLs and Decimals are text',
    '{{ day }} {{ url }} {{ sum }} {{#bold}}{{ sum }}{{/bold}}',
    () => ({ day: epoch, url: new URL('https://a.test'), sum: new Decimal('1.5'), bold }),
    `${ISO} https://a.test/ 1.5 <b>1.5</b>`,
  ],
  [
    "the user's own elements keep their children",
    '{{ years }} {{#bold}}{{ years }}{{/bold}}',
    () => ({
      bold,
      years: (
        <i>
          <Years>
            {epoch}
            {epoch}
          </Years>
        </i>
      ),
    }),
    '<i>1970,1970</i> <b><i>1970,1970</i></b>',
  ],
  [
    'an element wraps',
    '{{#b}}x {{#i}}{{ day }}{{/i}}{{/b}}',
    () => ({ b: <b>old</b>, i: <i />, day: epoch }),
    `<b>x <i>${ISO}</i></b>`,
  ],
  [
    'an element wraps inside a function',
    '{{#bold}}{{#i}}x{{/i}}{{/bold}}',
    () => ({ bold, i: <i /> }),
    '<b><i>x</i></b>',
  ],
  ['an element of the globals wraps', '{{#i}}x{{/i}}', () => ({}), '<i>x</i>', { globals: { i: <i /> } }],
  ['an element of a Map wraps', '{{#i}}x{{/i}}', () => new Map([['i', <i key="i" />]]), '<i>x</i>'],
  [
    'the items of a loop wrap',
    '{{#each all as tag}}{{#tag}}x{{/tag}}{{/each}}',
    () => ({ all: [bold(), link()] }),
    '<b>x</b><a href="/">x</a>',
  ],
  ['the body of a void element follows it', 'a{{#br}} b{{/br}}', () => ({ br: <br /> }), 'a<br/> b'],
  ['an empty body gives an empty element', '{{#b}}{{ n }}{{/b}}', () => ({ n: '', b: <b>old</b> }), '<b></b>'],
  ['a wrapper that gives false renders nothing', 'a{{#w}}x{{/w}}', () => ({ w: () => false }), 'a'],
  ['nor does a false in its list', '{{#w}}x{{/w}}', () => ({ w: (body) => [false, body] }), 'x'],
  ['a value that is false prints', '{{ a }} {{ b }}', () => ({ a: false, b: () => false }), 'false false'],
  ['nor does one in a list inside it', '{{#w}}x{{/w}}', () => ({ w: (body) => [[body, false]] }), 'x'],
  ['a formatter that wraps may give false', 'a{{#w}}x{{/w}}', () => ({}), 'a', { formatters: { w: () => false } }],
  ['so may a global', 'a{{#w}}x{{/w}}', () => ({}), 'a', { globals: { w: () => false } }],
];

const componentOnly = [
  [
    'elements are wrappers',
    '{{#a}}x {{#b}}y{{/b}}{{ b }}{{/a}}',
    () => ({ a: <a href="/">old</a>, b: <b>own</b> }),
    '<a href="/">x <b>y</b><b>own</b></a>',
  ],
  ['elements are ICU tags', '<b>x<br></br></b>', () => ({ b: <b />, br: <br /> }), '<b>x<br/></b>', { syntax: icu() }],
  [
    'a body goes into any prop',
    '{{#tip}}{{ icon }}{{ day }}{{/tip}}',
    () => ({ tip: (body) => <Box title={body} />, icon: <hr />, day: epoch }),
    `<span><hr/>${ISO}</span>`,
  ],
  ['an element is a Mustache condition', '{{#a}}x{{a}}{{/a}}', () => ({ a: <hr /> }), 'x<hr/>', { syntax: mustache() }],
];

/** Each is a name, a maker of a new tree, and its HTML. */
export const scenes = [
  ...[...shared, ...componentOnly].flatMap(([name, source, data, html, options]) => [
    [`source: ${name}`, () => <Template source={source} data={data()} {...options} />, html],
    [`template: ${name}`, () => <Template template={compile(source, options)} data={data()} />, html],
  ]),
  ...shared.map(([name, source, data, html, options]) => [
    `toReact: ${name}`,
    () => toReact(compile(source, options).parts(data())),
    html,
  ]),
];
