// Another library's ways with keys and with the options that it takes among the data. A syntax may bring them.
import type { Entry, KeyRule } from './contract';
import type { Categorize } from './plural-keys';

/** The options of a `t` that bear on its data. */
export interface DialectOptions {
  locale?: string | undefined;
  escape?: unknown;
  missing?: unknown;
}

export interface Dialect {
  /** The namespace of a key that names none. */
  defaultNS: string;
  choose: KeyRule;
  /** What `t.has` asks. */
  has: KeyRule;
  /** The data as messages are to see it. */
  variablesOf(data: unknown, options: DialectOptions): unknown;
  /** The source of a message that the data offers for an unknown key. */
  defaultOf(data: unknown, locale: string): string | undefined;
  /** The key to try next, if one that the message `from` names is unknown. */
  besides(key: string, from: Entry): string;
}

// A registered symbol, so that a syntax of one entry or module format works with any other.
export const DIALECT: unique symbol = /* @__PURE__ */ Symbol.for('pipelet.dialect');

export interface HasDialect {
  readonly [DIALECT]: (categorize: Categorize) => Dialect;
}
