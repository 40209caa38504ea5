// What a mail template may read. Orders are parsed with it too, so a template never sees more than this.
import { z } from 'zod';

const Line = z.object({
  sku: z.string(),
  title: z.string(),
  vendor: z.string(),
  price: z.number(),
  quantity: z.number().int(),
});

export const Mail = z.object({
  shop: z.object({ name: z.string(), colour: z.string(), font: z.string() }),
  customer: z.object({ name: z.string(), address: z.string() }),
  order: z.object({
    number: z.string(),
    placed: z.iso.datetime(),
    status: z.enum(['paid', 'open']),
    lines: z.array(Line),
    shipping: z.number(),
    note: z.string().optional(),
    trackingUrl: z.string().optional(),
  }),
});
