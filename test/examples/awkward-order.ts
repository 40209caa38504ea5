import { readFileSync } from 'node:fs';

export const order = JSON.parse(readFileSync('examples/order-mail/order.json', 'utf8'));

export const AWKWARD = `"'></title></script>--><img src=x onerror="document.title='ran'"> &amp; {{ 1 }}`;

/** The sample order, with awkward text in every field that a customer or a vendor fills in. */
export const awkwardOrder = {
  shop: order.shop,
  customer: { name: AWKWARD, address: `${AWKWARD}\r\n東京都\nشارع ١` },
  order: {
    ...order.order,
    number: AWKWARD,
    lines: [...order.order.lines, { sku: '../a?b#c', title: AWKWARD, vendor: '<b>Bold', price: 0.1, quantity: 3 }],
    note: AWKWARD,
    trackingUrl: "javascript:void(document.title='ran')",
  },
};
