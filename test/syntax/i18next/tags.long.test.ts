import fc from 'fast-check';
import { render } from 'pipelet';
import { toReact } from 'pipelet/react';
import { Message, MessagesProvider } from 'pipelet/react/client';
import { i18next } from 'pipelet/syntax';
import { createElement as h } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Trans } from 'react-i18next';
import { expect, test } from 'vitest';
import { bothOf } from './peer';

const syntax = i18next();

test('generated messages give the markup that Trans gives', () => {
  const values = { name: 'A & <b>B</b>', n: 1200 };
  const named = {
    anchor: h('a', { href: '/t' }),
    'my-tag': h('u'),
    strong: h('strong'),
    user: h('q', null, 'Ida'),
    icon: h('img'),
    br: h('br'),
  };
  const numbered = { user: named.user, 0: h('em'), 1: h('b'), icon: h('img'), br: h('br') };
  const leaves = fc.constantFrom(
    'a ',
    '{{name}}',
    '{{n, number}}',
    '<br/>',
    '<br>',
    '<icon />',
    '<user/>',
    '1 < 2',
    '$t(brand)',
  );
  const messagesOf = (tags, maxDepth) =>
    fc.letrec((tie) => ({
      body: fc
        .array(fc.oneof({ maxDepth }, leaves, tie('tag')), { minLength: 1, maxLength: 3 })
        .map((all) => all.join('')),
      tag: fc.tuple(fc.constantFrom(...tags), tie('body')).map(([tag, body]) => `<${tag}>${body}</${tag}>`),
    })).body;
  const cases = fc.oneof(
    fc.tuple(messagesOf(['anchor', 'my-tag', 'strong'], 3), fc.constant(named)),
    fc.tuple(messagesOf(['0', '1'], 1), fc.constant(numbered)),
  );
  fc.assert(
    fc.property(cases, ([source, components]) => {
      const { t, theirs } = bothOf({ en: { source, brand: 'Shop' } }, 'en', { escape: false });
      const data = { ...values, ...components };
      const ours = h(MessagesProvider, { t }, h(Message, { id: 'source', data }));
      const real = h(Trans, { i18n: theirs, i18nKey: 'source', values, components });
      expect(renderToStaticMarkup(ours)).toBe(renderToStaticMarkup(real));
      expect(renderToStaticMarkup(toReact(t.parts('source', data)))).toBe(renderToStaticMarkup(real));
    }),
  );
});

const mark = (body, attributes) => `[${attributes ? JSON.stringify(attributes) : ''}${body.join('')}]`;

test.each([
  ['<b>{{x}}</b>', { x: '<', b: mark }, '[&lt;]'],
  ['<link>x</link>', { link: mark }, '[x]'],
  ['<b>{{x}}</b>', { x: '<' }, '<b>&lt;</b>'],
  ['<b>{{b}}</b>', { b: 'no wrapper' }, '<b>no wrapper</b>'],
  ['<i><b>x</b></i>', { b: mark }, '<i>[x]</i>'],
  ['<b>Note:<b> <b>x</b>', { b: mark }, '<b>Note:<b> [x]'],
  ['<b><i>x</b></i>', { b: mark, i: mark }, '[<i>x]</i>'],
  ['<a href="/{{x}}" k=v>y</a>', { x: '"', a: mark }, '[{"href":"/&quot;","k":"v"}y]'],
  ['<a href="/{{x}}">y</a>', { x: '"' }, '<a href="/&quot;">y</a>'],
  ['<toString>x</toString>', {}, '<toString>x</toString>'],
  ['{{- x}}', { x: '<b>x</b>', b: mark }, '<b>x</b>'],
])('%s with %j gives %s', (source, data, expected) => {
  expect(render(source, data, { syntax })).toBe(expected);
});

test('a tag in a nested message finds its wrapper', () => {
  const { t } = bothOf({ en: { a: 'See $t(b)', b: '<0>more</0>' } });
  expect(t.parts('a', { 0: (body) => ({ body }) })).toEqual(['See ', { body: ['more'] }]);
});
