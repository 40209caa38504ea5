import { Message } from 'pipelet/react/client';
import { useState } from 'react';
import { CartLine } from './CartLine';
import type { Line, Order } from './order';
import { Summary } from './Summary';

export function Cart({ order }: { order: Order }) {
  const [lines, setLines] = useState(order.lines);
  const count = lines.reduce((sum, { quantity }) => sum + quantity, 0);
  const change = ({ product }: Line, by: number) =>
    setLines((current) =>
      current
        .map((line) => (line.product === product ? { ...line, quantity: line.quantity + by } : line))
        .filter(({ quantity }) => quantity > 0),
    );

  return (
    <main>
      <h1>
        <Message id="cart.size" data={{ count }} />
      </h1>
      {count > 0 && (
        <>
          <ul className="card">
            {lines.map((line) => (
              <CartLine key={line.product} line={line} onChange={(by) => change(line, by)} />
            ))}
          </ul>
          <Summary order={{ ...order, lines }} />
        </>
      )}
    </main>
  );
}
