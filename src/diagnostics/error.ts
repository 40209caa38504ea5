/** What went wrong, as a word that programs can switch on. */
export type ErrorCode =
  | 'syntax'
  | 'unknown-function'
  | 'bad-argument'
  | 'bad-option'
  | 'bad-ast'
  | 'missing-value'
  | 'bad-value'
  | 'blocked-access'
  | 'unknown-partial'
  | 'required'
  | 'function-failed'
  | 'async-value'
  | 'limit'
  | 'unknown-variable'
  | 'type-mismatch'
  | 'plural-form'
  | 'unused-variable';

/** A stretch of a template's source, in UTF-16 offsets. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** A span as people read it. */
export interface Position extends Span {
  /** The template's `name`, if it has one. */
  file: string | undefined;
  line: number;
  column: number;
  frame: string;
}

// A registered symbol, so that `instanceof` holds across entries and module formats.
const BRAND = /* @__PURE__ */ Symbol.for('pipelet.error');

/**
 * Every failure of pipelet. A function throws one without a position, and the evaluator adds it.
 *
 * @example
 * throw new TemplateError('bad-value', 'Expected an IBAN, such as "NO9386011117947".');
 */
export class TemplateError extends Error implements Position {
  override name = 'TemplateError';
  code: ErrorCode;
  /** The message without the position in front. */
  reason: string;
  /** The `name` of the template or partial at fault. */
  file: string | undefined;
  line = 1;
  column = 1;
  start = 0;
  end = 0;
  /** The source line with the span underlined. Empty if the fault has no place in a template. */
  frame = '';

  constructor(code: ErrorCode, reason: string, options?: { cause?: unknown }) {
    super(reason, options);
    this.code = code;
    this.reason = reason;
  }

  get [BRAND](): true {
    return true;
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass keeps the ordinary test
    if (!Object.hasOwn(this.prototype, BRAND)) return super[Symbol.hasInstance](value);
    return BRAND in Object(value);
  }

  /** The message, and the frame below it. */
  override toString(): string {
    return this.frame ? `${this.message}\n${this.frame}` : this.message;
  }
}

/** Throws an error that has no position yet. */
export function fail(code: ErrorCode, reason: string): never {
  throw new TemplateError(code, reason);
}

/** Quotes a name or a value for a message, cut short so that no message dumps the data. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 39)}…` : text);
}
