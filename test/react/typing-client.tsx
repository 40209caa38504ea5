// biome-ignore-all lint/a11y/useAnchorContent: the message gives a link its text
import { createMessages } from 'pipelet/messages';
import { Message, MessagesProvider, useMessages } from 'pipelet/react/client';

const formatters = { stars: (rating: { stars: number }) => '*'.repeat(rating.stars) };
const en = {
  title: 'Cart',
  terms: 'Read {{#link}}this{{/link}}',
  hi: 'Hi {{ name }}',
  total: '{{ sum | currency }}',
  rated: '{{ rating | stars }}',
  note: '{{#if show}}{{#b}}new{{/b}}{{/if}}',
  day_one: '{{#b}}a day{{/b}}',
  day_other: '{{#b}}{{ count }} days{{/b}}',
} as const;
declare const json: { plain: string; seat_one: string; seat_other: string };
const t = createMessages(
  {
    en: async () => ({ default: en }),
    de: () => Promise.resolve(json),
    pl: async () => ({ onlyPolish: '{{ x }}' }) as const,
  },
  { formatters },
);

declare module 'pipelet/react/client' {
  interface Register {
    t: typeof t;
  }
}

declare const either: 'title' | 'hi';
declare const both: 'hi' | 'terms';
interface User {
  name: string;
}
declare const user: User;

const loaded = await t.load('pl');
const route = await t.add({ en: async () => ({ pay: 'Pay' }) }).load();
const fewer = createMessages({ en: { title: 'Cart' } });

export const Accepted = () => (
  <MessagesProvider t={loaded} locale={navigator.languages}>
    <Message id="title" />
    <Message id="terms" data={{ link: (body) => <a href="/">{body}</a> }} />
    <Message id="terms" data={{ link: <a href="/" /> }} />
    <Message id="terms" data={{ link: (body, to: string) => to !== '' && <a href={to}>{body}</a> }} />
    <Message id="hi" data={{ name: <b>Ida</b> }} />
    <Message id="hi" data={user} />
    <Message id="total" data={{ sum: '4.10' }} />
    <Message id="rated" data={{ rating: { stars: 3 } }} />
    <Message id="note" data={{ show: true, b: (body) => <b>{body}</b> }} />
    <Message id="day" data={{ count: 2, b: (body) => <b>{body}</b> }} />
    <Message id="plain" data={{ b: (body) => <b>{body}</b> }} />
    <Message id="seat" data={{ count: 1, b: (body) => <b>{body}</b> }} />
    <Message id="onlyPolish" data={{ x: 1 }} />
    <Message id={either} data={{ name: 'Ida' }} />
    <Message id={both} data={{ name: 'Ida', link: <a href="/" /> }} />
    {useMessages()('hi', user)}
    <MessagesProvider t={route} />
    <MessagesProvider t={fewer} />
  </MessagesProvider>
);

export const Refused = () => (
  <>
    {/* @ts-expect-error */}
    <Message id="titel" />
    {/* @ts-expect-error */}
    <Message id="terms" />
    {/* @ts-expect-error */}
    <Message id="terms" data={{ link: '/terms' }} />
    {/* @ts-expect-error */}
    <Message id="hi" data={{ nmae: 'Ida' }} />
    {/* @ts-expect-error */}
    <Message id="total" data={{ sum: 'much' }} />
    {/* @ts-expect-error */}
    <Message id="rated" data={{ rating: 3 }} />
    {/* @ts-expect-error */}
    <Message id="day" data={{ b: <b /> }} />
    {/* @ts-expect-error */}
    <Message id="seat" data={{ b: <b /> }} />
    {/* @ts-expect-error */}
    <Message id={either} />
    {/* @ts-expect-error */}
    <Message id={both} data={{ name: 'Ida' }} />
    {/* @ts-expect-error */}
    <MessagesProvider t={{}} />
    {/* @ts-expect-error */}
    {useMessages()('hi')}
  </>
);
