// @vitest-environment happy-dom
// biome-ignore-all lint/a11y/useAnchorContent: the message gives a link its text
import { createMessages } from 'pipelet/messages';
import { Message, MessagesProvider, useMessages } from 'pipelet/react/client';
import { i18next } from 'pipelet/syntax';
import { act, StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToStaticMarkup, renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { failOnWarnings, mount } from './dom';

failOnWarnings();

/** A `t` whose Polish and Arabic arrive, or fail, when the test says so. */
function slowMessages() {
  const pending = {};
  const loader = (locale) => () =>
    new Promise((resolve, reject) => {
      pending[locale] = { resolve, reject };
    });
  return {
    t: createMessages({ en: { hi: 'Hi' }, pl: loader('pl'), ar: loader('ar') }, { locale: 'en', fallback: 'en' }),
    arrive: (locale) => act(async () => pending[locale].resolve({ hi: locale })),
    refuse: (locale) => act(async () => pending[locale].reject(new Error('offline'))),
  };
}

function Greeting() {
  const t = useMessages();
  return `${t('hi')} ${t.dir}`;
}

function mountGreeting(t, onLoadError) {
  const { container, show } = mount();
  const ask = (locale) =>
    show(
      <StrictMode>
        <MessagesProvider t={t} locale={locale} onLoadError={onLoadError}>
          <Greeting />
        </MessagesProvider>
      </StrictMode>,
    );
  return { ask, text: () => container.textContent };
}

const markupOf = (t, id, data) =>
  renderToStaticMarkup(
    <MessagesProvider t={t}>
      <Message id={id} data={data} />
    </MessagesProvider>,
  );

test.each([
  ['pl', 'ar'],
  ['ar', 'pl'],
])('loads that overlap end on the last locale asked for, if %s arrives first', async (first, second) => {
  const { t, arrive } = slowMessages();
  const { ask, text } = mountGreeting(t);
  await ask('pl');
  await ask(['ar-EG', 'en']);
  expect(text()).toBe('Hi ltr');
  await arrive(first);
  expect(text()).toBe(first === 'ar' ? 'ar rtl' : 'Hi ltr');
  await arrive(second);
  expect(text()).toBe('ar rtl');
});

test('the last language stays while the next loads, and going back drops that load', async () => {
  const { t, arrive } = slowMessages();
  const { ask, text } = mountGreeting(t);
  await ask('pl');
  await arrive('pl');
  await ask('ar');
  expect(text()).toBe('pl ltr');
  await ask(undefined);
  await arrive('ar');
  expect(text()).toBe('Hi ltr');
});

test('a failed load is reported, leaves the page as it is, and can be tried again', async () => {
  const { t, arrive, refuse } = slowMessages();
  const onLoadError = vi.fn();
  const { ask, text } = mountGreeting(t, onLoadError);
  await ask('pl');
  await refuse('pl');
  expect([text(), onLoadError.mock.calls]).toEqual(['Hi ltr', [[new Error('offline')]]]);
  await ask('en');
  await ask('pl');
  await arrive('pl');
  expect(text()).toBe('pl ltr');
});

test('the failure of a load that is no longer wanted is not reported', async () => {
  const { t, refuse } = slowMessages();
  const onLoadError = vi.fn();
  const { ask } = mountGreeting(t, onLoadError);
  await ask('pl');
  await ask('ar');
  await refuse('pl');
  expect(onLoadError).not.toHaveBeenCalled();
});

test('requests share catalogs and no locale, and each page hydrates', async () => {
  const pl = vi.fn(async () => ({ terms: 'Czytaj {{#link}}{{ n | number }}{{/link}}.' }));
  const make = (load) => createMessages({ en: { terms: 'Read {{#link}}{{ n | number }}{{/link}}.' }, pl: load });
  const app = (t) => (
    <MessagesProvider t={t} locale={t.locale}>
      <Message id="terms" data={{ n: 1.5, link: <a href="/t" /> }} />
    </MessagesProvider>
  );
  const server = make(pl);
  const pages = await Promise.all(['pl', 'en', 'pl'].map(async (tag) => renderToString(app(await server.load(tag)))));
  expect(pages).toEqual(['Czytaj <a href="/t">1,5</a>.', 'Read <a href="/t">1.5</a>.', pages[0]]);
  expect(pl).toHaveBeenCalledTimes(1);

  const served = document.createElement('div');
  served.innerHTML = pages[0];
  const link = served.querySelector('a');
  const onRecoverableError = vi.fn();
  const t = await make(pl).load('pl');
  await act(async () => hydrateRoot(served, app(t), { onRecoverableError }));
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(served.querySelector('a')).toBe(link);
});

test('a translation that prints what React cannot gives way to the next language, and at last to its key', () => {
  const onFailure = vi.fn();
  const catalogs = { en: { hi: 'Hi {{#b}}{{ user.name }}{{/b}}' }, pl: { hi: 'Cześć {{ user }}' } };
  const t = createMessages(catalogs, { locale: 'pl', fallback: 'en', onFailure });
  expect(markupOf(t, 'hi', { user: { name: 'Ida' }, b: <b /> })).toBe('Hi <b>Ida</b>');
  expect(markupOf(t, 'gone')).toBe('gone');
  expect(onFailure.mock.calls.map(([{ code }, { key }]) => `${code} ${key}`)).toEqual([
    'bad-value hi',
    'missing-value gone',
  ]);
});

test('so does one that prints a wrapper bare, but a lazy element is no such thing', () => {
  const onFailure = vi.fn();
  const catalogs = { en: { a: '{{#link}}Read{{/link}}' }, pl: { a: 'Czytaj {{ link }}' } };
  const t = createMessages(catalogs, { locale: 'pl', fallback: 'en', onFailure });
  expect(
    markupOf(t, 'a', {
      link: (body) => (
        <b>
          →<i>{body}</i>
        </b>
      ),
    }),
  ).toBe('<b>→<i>Read</i></b>');
  expect(markupOf(t, 'a', { n: 1, link: ({ n }) => <b>{n}</b> })).toBe('Czytaj <b>1</b>');
  expect(onFailure.mock.calls.map(([{ reason }]) => reason)).toEqual(['"link" wraps a body, and has none here.']);
});

test('wrappers reach plural forms and included messages', () => {
  const en = { a_one: '{{#b}}one{{/b}}', a_other: '{{#b}}{{ count }}{{/b}}', all: '{{#i}}{{> a count=n}}{{/i}}!' };
  expect(markupOf(createMessages({ en }), 'all', { n: 2, b: <b />, i: (body) => <i>{body}</i> })).toBe(
    '<i><b>2</b></i>!',
  );
});

test("i18next's tags wrap, are escaped once, and keep an element's children if they close themselves", () => {
  const t = createMessages({ en: { a: '<0>{{v}}</0><user/><user></user><x>y</x>' } }, { syntax: i18next() });
  expect(markupOf(t, 'a', { v: '&', 0: <b />, user: <i>Ida</i> })).toBe(
    '<b>&amp;</b><i>Ida</i><i></i>&lt;x&gt;y&lt;/x&gt;',
  );
});

const Probe = () => JSON.stringify(Message({ id: 'a', data: { n: 1, day: new Date(0) } }));

test('a message without elements is one text, as <title> needs it', () => {
  const tree = (
    <MessagesProvider t={createMessages({ en: { a: '{{ n }} {{ day }}' } })}>
      <Probe />
    </MessagesProvider>
  );
  expect(renderToStaticMarkup(tree)).toBe('&quot;1 1970-01-01T00:00:00.000Z&quot;');
});

test.each([undefined, Promise.resolve()])('a provider that is given %s says what it needs', (t) => {
  expect(() => renderToString(<MessagesProvider t={t} />)).toThrow(/needs a "t"/);
});

test('without a provider, the error names it', () => {
  expect(() => renderToString(<Message id="a" />)).toThrow(/<MessagesProvider/);
});
