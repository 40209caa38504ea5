import { render } from 'pipelet';
import { renderToString } from 'react-dom/server';
import { Cart } from './Cart.jsx';

const PAGE = `<!doctype html>
<html lang="{{ props.locale }}">
  <meta charset="utf-8">
  <title>Cart</title>
  <link rel="icon" href="data:,">
  <div id="cart" data-props="{{ props | json }}">{{ cart | raw }}</div>
  <script type="module" src="/client.js"></script>
</html>`;

export function renderPage(locale) {
  const props = {
    locale,
    timeZone: 'Europe/Warsaw',
    currency: 'EUR',
    delivery: '2027-03-04T16:30:00Z',
    initialItems: [
      { name: 'Espresso machine', cents: 119_900, quantity: 1 },
      { name: 'Cup & saucer', cents: 1775, quantity: 2 },
    ],
  };
  return render(PAGE, { props, cart: renderToString(<Cart {...props} />) }, { escape: 'html' });
}
