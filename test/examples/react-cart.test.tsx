// @vitest-environment happy-dom

import { MessagesProvider } from 'pipelet/react/client';
import { act } from 'react';
import { expect, test } from 'vitest';
import { Cart } from '../../examples/react-cart/src/Cart';
import { messages } from '../../examples/react-cart/src/messages';
import { renderPage } from '../../examples/react-cart/src/server';
import { failOnWarnings, mount } from '../react/dom';

failOnWarnings();

test('the server renders Polish plurals, money, dates and a link', async () => {
  const html = await renderPage('sv, pl;q=0.8', { script: '/client.js', styles: [] });
  expect(html).toContain('<html lang="pl" dir="ltr">');
  expect(html).toContain('<h1>4 produkty w koszyku</h1>');
  expect(html).toContain('<dd class="total">88,82\u00a0€</dd>');
  expect(html).toContain('Termin: <b>czwartek, 4 marca</b>, do 12:00');
  expect(html).toContain('akceptujesz <a href="#terms">regulamin sklepu Slow\u00a0Brew</a>.');
});

test('the buttons change the sentences, and the totals are exact', async () => {
  const { container, show } = mount();
  const order = {
    lines: [{ product: 'filters', unit: '4.10', quantity: 2 }],
    rate: '0.15',
    deliveries: [{ speed: 'standard', cost: '0', day: '2027-03-08T17:00:00Z' }],
  };
  await show(
    <MessagesProvider t={await messages.load('en')}>
      <Cart order={order} />
    </MessagesProvider>,
  );
  const textsOf = (selector) => Array.from(container.querySelectorAll(selector), ({ textContent }) => textContent);
  const removeOne = () => act(() => container.querySelector('button').click());
  expect(textsOf('h1')).toEqual(['2 items in your cart']);
  await removeOne();
  // In doubles, 4.10 * 0.15 is below 0.615, and rounds down.
  expect(textsOf('h1, dd')).toEqual(['1 item in your cart', '€4.10', '-€0.62', 'Free', '€3.48']);
  await removeOne();
  expect(textsOf('main')).toEqual(['Your cart is empty']);
});
