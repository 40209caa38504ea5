export interface Line {
  product: 'kettle' | 'cup' | 'filters';
  /** A price as text, as a database gives it. The messages work on its digits exactly. */
  unit: string;
  quantity: number;
}

export interface Delivery {
  speed: 'standard' | 'express';
  cost: string;
  day: string;
}

export interface Order {
  lines: Line[];
  /** The member's discount. */
  rate: string;
  deliveries: [Delivery, ...Delivery[]];
}
