import { readFile } from 'node:fs/promises';
import { Window } from 'happy-dom';
import { compile } from 'svelte/compiler';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { defaultNotice, noticeAsText } from '../../examples/svelte/notice.js';
import { bundle } from '../react/toolchain';

const order = {
  name: 'Ida <3',
  count: 2,
  sizes: ['S'],
  arrival: new Date('2027-03-04'),
  trackingUrl: 'https://post.test/?a=1&b=2',
};

const svelte = (generate) => ({
  name: 'svelte',
  setup: (build) =>
    build.onLoad({ filter: /\.svelte$/ }, async ({ path }) => {
      const { js, warnings } = compile(await readFile(path, 'utf8'), { filename: path, generate });
      return { contents: js.code, errors: warnings.map(({ message }) => ({ text: message })) };
    }),
});

const window = new Window();
let serverRender: (props: object) => { body: string };

beforeAll(async () => {
  const code = await bundle(
    `import { render } from 'svelte/server';
     import Notice from './examples/svelte/Notice.svelte';
     export default (props) => render(Notice, { props });`,
    { format: 'cjs', platform: 'node', plugins: [svelte('server')] },
  );
  const module = { exports: {} };
  new Function('module', code)(module);
  serverRender = module.exports.default;
});
afterAll(() => window.happyDOM.close());

function page(source) {
  window.document.body.innerHTML = serverRender({ order, source }).body.replace(/<!--.*?-->/g, '');
  return window.document.querySelector('[aria-label=Page]');
}

test('each placeholder is rendered by its snippet', () => {
  expect(page(defaultNotice).innerHTML).toBe(
    'Hi <strong>Ida &lt;3</strong>,\nWe have sent 2 items, to arrive on 4 March 2027.\n' +
      '<a href="https://post.test/?a=1&amp;b=2">Track the parcel</a>',
  );
});

test('the same template is a plain-text e-mail', () => {
  expect(noticeAsText(defaultNotice, order)).toEqual({
    text: 'Hi Ida <3,\nWe have sent 2 items, to arrive on 4 March 2027.\nhttps://post.test/?a=1&b=2',
  });
  expect(noticeAsText('{{ nobody }}', order).error.code).toBe('missing-value');
});

test("the user's markup is text, and a Date prints as in any render", () => {
  expect(page('<b>{{ arrival }}').innerHTML).toBe('&lt;b&gt;2027-03-04T00:00:00.000Z');
});

test.each([
  ['{{ count + }} {{ (name }}', [/\^/, /\^/]],
  ['{{ name | uper }}', [/Did you mean "upper"/]],
  ['{{ custmer }}', [/Did you mean "customer"/]],
  ['{{ sizes }}', [/join" or an each block\.$/]],
  ['{{ "a" | repeat:30000 }}', [/output limit/]],
])('%s shows its errors', (source, errors) => {
  const shown = [...page(source).querySelectorAll('[role=alert] li')].map((item) => item.textContent);
  expect(shown).toEqual(errors.map((error) => expect.stringMatching(error)));
});

test('the page and the e-mail follow what the user types', async () => {
  const code = await bundle(
    `import { flushSync, mount } from 'svelte';
     import Notice from './examples/svelte/Notice.svelte';
     mount(Notice, { target: document.body, props: { order: ${JSON.stringify(order)} } });
     flushSync();
     window.type = (source) => {
       const area = document.querySelector('textarea');
       area.value = source;
       area.dispatchEvent(new Event('input'));
       flushSync();
     };`,
    { plugins: [svelte('client')] },
  );
  window.document.body.innerHTML = '';
  window.eval(code);
  const textOf = (selector) => window.document.querySelector(selector)?.textContent;
  window.type('Bye {{ customer');
  expect(textOf('[role=alert]')).toContain('^');
  expect(textOf('[aria-label=E-mail]')).toBeUndefined();
  window.type('Bye {{ customer }}');
  expect([textOf('[role=alert]'), textOf('strong'), textOf('[aria-label=E-mail]')]).toEqual([
    undefined,
    'Ida <3',
    'Bye Ida <3',
  ]);
});
