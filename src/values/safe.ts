import { fail } from '../diagnostics/error';
import { isObject } from './kinds';

// A registered symbol: it is shared across module formats, and JSON cannot forge it.
const SAFE: unique symbol = /* @__PURE__ */ Symbol.for('pipelet.safe');
const HTML: unique symbol = /* @__PURE__ */ Symbol.for('pipelet.html');

/** Text that `escape` leaves alone. */
export interface Safe {
  readonly [SAFE]: string;
  readonly length: number;
  toString(): string;
}

class SafeText implements Safe {
  declare readonly [SAFE]: string;
  readonly length: number;

  constructor(text: string) {
    this[SAFE] = text;
    this.length = text.length;
  }

  toString(): string {
    return this[SAFE];
  }

  toJSON(): string {
    return this[SAFE];
  }
}

/**
 * Marks text as already escaped.
 *
 * @example
 * render('{{ icon }}', { icon: safe('<i></i>') }, { escape: 'html' }); // '<i></i>'
 */
export function safe(text: string | Safe): Safe {
  const plain = unwrap(text);
  return typeof plain === 'string' ? new SafeText(plain) : fail('bad-value', 'safe() takes a string.');
}

export function isSafe(value: unknown): value is Safe {
  return isObject(value) && SAFE in value;
}

/** Text that is escaped for HTML, and so is safe only there. */
export function safeHtml(text: string): Safe {
  return Object.assign(safe(text), { [HTML]: true });
}

export function isHtml(value: unknown): value is Safe {
  return isSafe(value) && HTML in value;
}

/** The text inside a safe value; any other value as it is. */
export function unwrap(value: unknown): unknown {
  return isSafe(value) ? value[SAFE] : value;
}
