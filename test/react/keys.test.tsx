// @vitest-environment happy-dom
import { compile } from 'pipelet';
import { createMessages as createCompiled } from 'pipelet/compiled';
import { icu } from 'pipelet/icu';
import { createMessages } from 'pipelet/messages';
import { Template, toReact } from 'pipelet/react';
import { Message, MessagesProvider } from 'pipelet/react/client';
import { act, forwardRef, memo } from 'react';
import { describe, expect, test } from 'vitest';
import { builtCatalog } from '../generate/modules';
import { Counter, failOnWarnings, mount } from './dom';

failOnWarnings();

const [MemoA, MemoB] = [memo((props) => <Counter {...props} />), memo((props) => <Counter {...props} />)];
const [RefA, RefB] = [
  forwardRef((props, _) => <Counter {...props} />),
  forwardRef((props, _) => <Counter {...props} />),
];
const counter = (label) => <Counter>{label}</Counter>;
const IF = '{{#if show}}{{ a }}{{/if}} {{ b }}';
const rows = (show) => [
  { show, label: 'a', element: counter('a') },
  { show: true, label: 'b', element: counter('b') },
];

/** In each, "a" comes and goes with `show`, and "b" stays. Each is a name, a source, and a maker of new data. */
const ofTypes = [
  ['two memo components', IF, () => ({ a: <MemoA>a</MemoA>, b: <MemoB>b</MemoB> })],
  ['two forwardRef components', IF, () => ({ a: <RefA>a</RefA>, b: <RefB>b</RefB> })],
  ['own keys', IF, () => ({ a: <Counter key="a">a</Counter>, b: <Counter key="b">b</Counter> })],
];

const ofPaths = [
  ['one component', IF, () => ({ a: counter('a'), b: counter('b') })],
  ['a value that is null', '{{ a }} {{ b }}', (show) => ({ a: show ? counter('a') : null, b: counter('b') })],
  ['lazy values', IF, () => ({ a: () => counter('a'), b: () => counter('b') })],
  ['deep values', '{{ x.a }} {{ x.b }}', (show) => ({ x: { a: show ? counter('a') : null, b: counter('b') } })],
  ['wrappers', '{{#if show}}{{#a}}a{{/a}}{{/if}} {{#b}}b{{/b}}', () => ({ a: <Counter />, b: counter })],
  ['a body', `{{#p}}${IF}{{/p}}`, () => ({ p: <p />, a: counter('a'), b: counter('b') })],
  [
    'a body of one element',
    '{{#p}}{{#if show}}{{ a }}{{/if}}{{ b }}{{/p}}',
    () => ({ p: <p />, a: counter('a'), b: counter('b') }),
  ],
  [
    'a loop that skips',
    '{{#each rows as r}}{{#if r.show}}{{ r.element }}{{/if}}{{/each}}',
    (show) => ({ rows: rows(show) }),
  ],
  ['a filtered loop', '{{#each rows | where:"show" as r}}{{ r.element }}{{/each}}', (show) => ({ rows: rows(show) })],
  [
    'a loop over keyed elements',
    '{{#each all as each}}{{ each }}{{/each}}',
    (show) => ({ all: [...(show ? 'ab' : 'b')].map((name) => <Counter key={name}>{name}</Counter>) }),
  ],
  [
    'a wrapper that gives keys in a loop',
    '{{#each all as name}}{{#row:name}}{{ name }}{{/row}}{{/each}}',
    (show) => ({ all: [...(show ? 'ab' : 'b')], row: (body, key) => <Counter key={key}>{body}</Counter> }),
  ],
];

const ofPlaces = [
  ['one wrapper twice', '{{#if show}}{{#w}}a{{/w}}{{/if}} {{#w}}b{{/w}}', () => ({ w: <Counter /> })],
  [
    'one wrapper in two blocks',
    '{{#if show}}{{#w}}a{{/w}}{{/if}}{{#if w}}{{#w}}b{{/w}}{{/if}}',
    () => ({ w: <Counter /> }),
  ],
  [
    'one wrapper in a loop that skips',
    '{{#each rows as r}}{{#if r.show}}{{#w}}{{ r.label }}{{/w}}{{/if}}{{/each}}',
    (show) => ({ rows: rows(show), w: counter }),
  ],
];

/** A Map is not searched for paths, so only the engine's places tell its elements apart. */
const ofMap = ['a Map', IF, (show) => new Map(Object.entries({ show, a: counter('a'), b: counter('b') }))];

const viaT = (t) => (data) => (
  <MessagesProvider t={t}>
    <Message id="source" data={data} />
  </MessagesProvider>
);
const viaMessage = (source, options) => viaT(createMessages({ en: { source } }, options));
const viaModule = (source, options) => viaT(createCompiled({ en: builtCatalog({ source }, 'en', options) }));
const viaTemplate = (source, options) => (data) => <Template source={source} data={data} {...options} />;
const viaParts = (source) => (data) => toReact(compile(source).parts(data));

describe.each([
  ['<Template>', viaTemplate, [...ofTypes, ...ofPaths, ...ofPlaces, ofMap]],
  ['<Message>', viaMessage, [...ofTypes, ...ofPaths, ...ofPlaces, ofMap]],
  ['<Message> of a generated module', viaModule, [...ofTypes, ...ofPaths, ...ofPlaces]],
  ['toReact', viaParts, ofTypes],
])('%s', (_, via, cases) => {
  test.each(cases)('state stays with its element: %s', async (_, source, make) => {
    const { container, show } = mount();
    const treeOf = via(source);
    const render = (isShown) => {
      const data = make(isShown);
      return show(treeOf(data instanceof Map ? data : { show: isShown, ...data }));
    };
    const labels = () => Array.from(container.querySelectorAll('button'), ({ textContent }) => textContent).join();
    await render(true);
    for (const index of [0, 1, 1]) await act(() => container.querySelectorAll('button')[index].click());
    expect(labels()).toBe('a1,b2');
    await render(false);
    expect(labels()).toBe('b2');
    await render(true);
    expect(labels()).toBe('a0,b2');
  });
});

test.each([viaTemplate, viaMessage, viaModule])('an element stays when another branch places it: %#', async (via) => {
  const { container, show } = mount();
  const treeOf = via('{n, plural, one {{field} item} other {items: {field}}}', { syntax: icu() });
  await show(treeOf({ n: 1, field: <input /> }));
  const field = container.querySelector('input');
  await show(treeOf({ n: 2, field: <input /> }));
  expect(container.innerHTML).toBe('items: <input>');
  expect(container.querySelector('input')).toBe(field);
});

test('elements stay when a translation swaps them', async () => {
  const { container, show } = mount();
  const t = createMessages({ en: { k: '{{ a }} to {{ b }}' }, de: { k: 'Nach {{ b }} von {{ a }}' } });
  const treeOf = (locale) => (
    <MessagesProvider t={t.with({ locale })}>
      <Message id="k" data={{ a: counter('a'), b: counter('b') }} />
    </MessagesProvider>
  );
  await show(treeOf('en'));
  await act(() => container.querySelector('button').click());
  await show(treeOf('de'));
  expect(container.textContent).toBe('Nach b0 von a1');
});

test('data that holds itself is searched once, and its getters are left alone', async () => {
  const { container, show } = mount();
  const deep = { element: <hr /> };
  Object.defineProperties(deep, { self: { value: deep }, never: { get: () => expect.unreachable() } });
  await show(<Template source="{{ deep.self.element }}" data={{ deep }} />);
  expect(container.innerHTML).toBe('<hr>');
});
