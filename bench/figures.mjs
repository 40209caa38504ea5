// How figures are written in the docs.

export function table(head, rows) {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export const times = (ratio) => `${ratio.toFixed(1)}×`;
export const duration = (nanoseconds) =>
  nanoseconds < 1000 ? `${nanoseconds.toFixed(0)} ns` : `${(nanoseconds / 1000).toFixed(1)} µs`;

export const median = (values) => [...values].sort((left, right) => left - right)[values.length >> 1];

/** The median of several runs' ratios, and their range. */
export const spread = (ratios) =>
  `${times(median(ratios))} (${Math.min(...ratios).toFixed(1)}–${Math.max(...ratios).toFixed(1)})`;
