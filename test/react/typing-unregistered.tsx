import { createMessages } from 'pipelet/messages';
import { Message, MessagesProvider, useMessages } from 'pipelet/react/client';

export const Accepted = () => (
  <MessagesProvider t={createMessages({ en: { hi: 'Hi {{ name }}' } })}>
    <Message id="any" />
    <Message id="any" data={{ link: (body) => <a href="/">{body}</a>, b: <b />, n: 1, none: null }} />
    {useMessages()('any', { n: 1 })}
  </MessagesProvider>
);

// @ts-expect-error
export const refused = <Message data={{}} />;
