// @vitest-environment happy-dom
import { act } from 'react';
import { expect, test, vi } from 'vitest';
import { renderPage } from '../../examples/react-cart/page.jsx';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const show = (locale) => {
  document.body.innerHTML = /<div id="cart".*<\/div>/s.exec(renderPage(locale))[0];
};
const textOf = (selector) => document.querySelector(selector)?.textContent;

test('the server renders Polish plurals, money and dates', () => {
  show('pl-PL');
  expect(textOf('h1')).toBe('3 produkty za 1234,50\u00a0€');
  expect(textOf('p')).toMatch(/^Dostawa: 4 marca 2027\D+17:30\. /);
});

test('the cart hydrates, and its buttons change the sentence', async () => {
  const errors = vi.spyOn(console, 'error');
  show('en-US');
  await act(() => import('../../examples/react-cart/client.jsx'));
  expect(document.querySelector('h1').innerHTML).toBe('3 items, <strong>€1,234.50</strong>');
  expect(textOf('p')).toBe('Arrives Thursday, March 4 at 17:30. By ordering you accept the terms.');
  const removeOne = () => act(() => document.querySelectorAll('button')[1].click());
  await removeOne();
  await removeOne();
  expect(textOf('h1')).toBe('1 item, €17.75');
  await removeOne();
  expect(textOf('main')).toBe('Your cart is empty');
  expect(errors).not.toHaveBeenCalled();
});
