import { contextual } from 'pipelet/core';

/** An amount of money, or the translator's word for nothing to pay: `{{ cost | price:'Free' }}`. */
export const price = contextual(
  (context, amount, free) => (Number(amount) === 0 ? free : context.call('currency', amount)),
  { takes: ['number', 'text'], returns: 'text' },
);
