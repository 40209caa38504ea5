import { renderToString } from 'react-dom/server';
import { messages } from './messages';
import type { Order } from './order';
import { type Assets, Page } from './Page';

const order: Order = {
  lines: [
    { product: 'kettle', unit: '64.90', quantity: 1 },
    { product: 'cup', unit: '17.75', quantity: 2 },
    { product: 'filters', unit: '4.10', quantity: 1 },
  ],
  rate: '0.15',
  deliveries: [
    { speed: 'standard', cost: '0', day: '2027-03-08T17:00:00Z' },
    { speed: 'express', cost: '9.90', day: '2027-03-04T11:00:00Z' },
  ],
};

/** `wanted` is a tag or an Accept-Language header. Requests share the loaded catalogs, and each has its own `t`. */
export async function renderPage(wanted: string | undefined, assets: Assets): Promise<string> {
  const t = await messages.load(wanted);
  return `<!doctype html>${renderToString(<Page t={t} order={order} assets={assets} />)}`;
}
