import { Message, useMessages } from 'pipelet/react/client';
import { useState } from 'react';
import type { Order } from './order';

/** No amount is worked out here: the messages get the lines, and sum them exactly. */
export function Summary({ order: { lines, rate, deliveries } }: { order: Order }) {
  const t = useMessages();
  const [chosen, setChosen] = useState(deliveries[0]);
  const [isOrdered, setIsOrdered] = useState(false);
  const delivery = chosen.cost;

  return (
    <section className="card" aria-label={t('summary.label')}>
      <fieldset>
        <legend>{t('delivery.label')}</legend>
        {deliveries.map((each) => (
          <label key={each.speed}>
            <input type="radio" name="delivery" checked={each === chosen} onChange={() => setChosen(each)} />
            <span>{t(`delivery.${each.speed}`)}</span>
            <span>{t('amounts.delivery', { delivery: each.cost })}</span>
            <small>
              <Message id="delivery.arrives" data={{ day: each.day, b: <b /> }} />
            </small>
          </label>
        ))}
      </fieldset>
      <dl>
        <dt>{t('summary.subtotal')}</dt>
        <dd>{t('amounts.subtotal', { lines })}</dd>
        <dt>{t('summary.discount', { rate })}</dt>
        <dd>{t('amounts.discount', { lines, rate })}</dd>
        <dt>{t('delivery.label')}</dt>
        <dd>{t('amounts.delivery', { delivery })}</dd>
        <dt className="total">{t('summary.total')}</dt>
        <dd className="total">{t('amounts.total', { lines, rate, delivery })}</dd>
      </dl>
      <button type="button" className="order" onClick={() => setIsOrdered(true)}>
        {t('summary.order')}
      </button>
      <p aria-live="polite">
        {isOrdered ? (
          <Message id="summary.ordered" />
        ) : (
          <Message id="summary.terms" data={{ link: (body) => <a href="#terms">{body}</a> }} />
        )}
      </p>
    </section>
  );
}
