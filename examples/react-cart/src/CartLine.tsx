import { useMessages } from 'pipelet/react/client';
import type { Line } from './order';

const PICTURES = {
  kettle: 'M17 18h16l3 20H14zM21 18v-3h8v3M15 33c-8 0-3-13-10-15M34 21h7l2 11',
  cup: 'M12 16h22v8a11 10 0 0 1-22 0zM34 18h2a4.5 4.5 0 0 1 0 9h-3M8 38h32',
  filters: 'M8 16q16-9 32 0L30 37H18zM19 13l3 24M29 13l-3 24',
};

export function CartLine({ line, onChange }: { line: Line; onChange: (by: number) => void }) {
  const t = useMessages();
  const name = t(`products.${line.product}`);
  return (
    <li>
      <svg viewBox="0 0 48 48" aria-hidden="true">
        <path d={PICTURES[line.product]} />
      </svg>
      <div>
        <b>{name}</b>
        <small>{t('cart.each', line)}</small>
      </div>
      <div className="stepper">
        <button type="button" aria-label={t('cart.fewer', { name })} onClick={() => onChange(-1)}>
          −
        </button>
        {t('cart.quantity', line)}
        <button type="button" aria-label={t('cart.more', { name })} onClick={() => onChange(1)}>
          +
        </button>
      </div>
      <b>{t('amounts.line', line)}</b>
    </li>
  );
}
