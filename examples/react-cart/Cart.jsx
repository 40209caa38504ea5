import { Template } from 'pipelet/react';
import { useState } from 'react';
import { messages } from './messages.js';

/** The locale and the zone are props, so that the server and the browser print the same text. */
export function Cart({ locale, timeZone, currency, delivery, initialItems }) {
  const [items, setItems] = useState(initialItems);
  const message = messages[locale];
  const options = { locale, timeZone, currency };
  const count = items.reduce((sum, { quantity }) => sum + quantity, 0);
  const cents = items.reduce((sum, item) => sum + item.cents * item.quantity, 0);

  const change = (name, by) =>
    setItems((current) =>
      current
        .map((item) => (item.name === name ? { ...item, quantity: item.quantity + by } : item))
        .filter(({ quantity }) => quantity > 0),
    );

  return (
    <main>
      <h1>
        <Template source={message.summary} data={{ count, cents, strong: <strong /> }} {...options} />
      </h1>
      <ul>
        {items.map((item) => (
          <li key={item.name}>
            <Template
              source={message.line}
              data={{
                ...item,
                more: <button type="button" onClick={() => change(item.name, 1)} />,
                fewer: <button type="button" onClick={() => change(item.name, -1)} />,
              }}
              {...options}
            />
          </li>
        ))}
      </ul>
      {count > 0 && (
        <p>
          <Template
            source={message.checkout}
            data={{ delivery, terms: (body) => <a href="#terms">{body}</a> }}
            {...options}
          />
        </p>
      )}
    </main>
  );
}
