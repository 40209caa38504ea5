import { render } from 'pipelet';
import { strictHtml } from 'pipelet/html';
import { expect, test } from 'vitest';
import { compose, defaults } from '../../examples/order-mail/mail.mjs';
import { AWKWARD, awkwardOrder } from '../examples/awkward-order';
import { withChromium } from './chromium';

const open = withChromium();

/** Shows a page that can reach nothing else. */
async function show(html, options) {
  const page = await open({ expectedErrors: /Failed to load resource/, ...options });
  await page.route('**', (route) => route.abort());
  await page.setContent(html);
  return page;
}

const RUN = 'void(window.ran=true)';
const IMAGE = `<img src="data:," onerror="${RUN}">`;
const VALUES = [
  `javascript:${RUN}`,
  `\u0001 JaVa\tScRiPt:${RUN}`,
  `script:${RUN}`,
  `javascript&colon;${RUN}`,
  `"'></title></textarea></noscript></style></script>--!>-->]]>${IMAGE}`,
  '<!--<script>',
  '--',
  '',
];
const SOURCES = [
  '<p title="{{ x }}" lang=\'{{ x }}\'>{{ x | nl2br }}.</p><textarea>{{ x }}</textarea><title>{{ x }}</title>',
  '<a href="{{ x }}">a</a><A HREF="java{{ x }}">a</A><a href="{{ "java" }}{{ x }}">a</a><a href=" {{ "" }}{{ x }}">a</a>',
  '<a href="{{ x | escape }}">a</a><svg><a xlink:href="{{ x }}"><text>{{ x }}</text></a><title>{{ x }}</title></svg>',
  '<!--{{ x }}--><!--[if mso]><a href="{{ x }}">{{ x }}</a><![endif]--><noscript><p title="{{ x }}"></p></noscript><hr>',
  '<script type="application/ld+json">[{{ x }}, "{{ x }}", {{ x | json | raw }}]</script><math><mi>{{ x }}</mi></math>',
];

function readPage() {
  const links = [...document.querySelectorAll('a')].map((link) => link.href.baseVal ?? link.href);
  return {
    ran: 'ran' in window,
    scripted: links.some((link) => URL.parse(link)?.protocol === 'javascript:'),
    elements: [...document.querySelectorAll('*')].map((element) => `${element.tagName} ${element.getAttributeNames()}`),
  };
}

test('no value adds an element or an attribute, or runs', async () => {
  const page = await show('');
  for (const source of SOURCES) {
    const seen = [];
    for (const x of ['a', ...VALUES]) {
      await page.setContent(`<body>${render(source, { x }, { escape: strictHtml })}`);
      seen.push(await page.evaluate(readPage));
    }
    expect(seen, source).toEqual(seen.map(() => ({ ran: false, scripted: false, elements: seen[0].elements })));
  }
});

test('the same values do get through plain HTML escaping', async () => {
  const link = await show(render(SOURCES[1], { x: VALUES[1] }, { escape: 'html' }));
  expect((await link.evaluate(readPage)).scripted).toBe(true);
  const script = await show(render(SOURCES[4], { x: VALUES[4].replaceAll('"', "'") }, { escape: 'html' }));
  expect((await script.evaluate(readPage)).ran).toBe(true);
});

test('the order mail shows awkward text as text, in its own colour and font', async () => {
  const page = await show(compose(defaults, awkwardOrder).html);
  expect(await page.title()).toBe(`Order ${AWKWARD}`);
  expect(await page.locator('img').count()).toBe(0);
  expect(await page.locator('p', { hasText: 'We deliver to' }).innerText()).toBe(
    `We deliver to\n${AWKWARD}\n東京都\nشارع ١`,
  );
  expect(await page.getByText('Track the parcel').getAttribute('href')).toBe('about:invalid');
  const help = new URL(await page.getByText('Ask about this order').evaluate((link) => link.href));
  expect([...help.searchParams.values()]).toEqual([AWKWARD, AWKWARD]);
  const style = await page.getByText('Fern & Flint').evaluate((cell) => {
    const { backgroundColor, fontFamily } = getComputedStyle(cell);
    return [backgroundColor, fontFamily];
  });
  expect(style).toEqual(['rgb(31, 95, 74)', awkwardOrder.shop.font]);
});
