// The state of one render of a generated module. Generated code only hands it on, so its shape may change.
import type { Context, FunctionTable } from '../values/contract';
import type { Class, read, Use } from '../values/read';

/**
 * What a generated template takes when it renders. All else was settled when it was built.
 *
 * @example
 * cart({ total: 5 }, { locale: 'de-DE', currency: 'EUR' });
 */
export interface RenderOptions {
  /** A BCP 47 tag. */
  locale?: string | undefined;
  /** An IANA zone. */
  timeZone?: string | undefined;
  /** The ISO 4217 code that `currency` uses when it is given none. */
  currency?: string | undefined;
  /** The clock of `now` and `relative`. */
  now?: (() => Date) | undefined;
  /** Functions by name. They override those that the module was built with. */
  formatters?: FunctionTable | undefined;
  /** Values that the data overrides. */
  globals?: object | undefined;
  /** Classes whose getters the template may read, subclasses included. */
  expose?: readonly Class[] | undefined;
}

export interface RunOptions extends RenderOptions {
  /** `false` where nothing is to be escaped, whatever the module was built with. */
  escape?: unknown;
  /** React's way to learn where a part stands: at a block's offset, or in a loop's turn. */
  mark?: ((part: unknown, place: number, isTurn: boolean) => unknown) | undefined;
}

/** The body that a layout was given. */
export interface LayoutBody {
  endsLine: boolean;
  /** Where `strictHtml` found the layout's tag. */
  place?: string;
  render(): string;
}

/** A block makes a copy for its body, if that is to see something else. */
export interface Run {
  data: unknown;
  options: RunOptions;
  /** In an output that keeps objects, those that the text so far has marks for. */
  readonly parts?: unknown[] | undefined;
  /** Each value is a part of its own. */
  readonly isUnmerged?: boolean;
  /** Finds a name inside a partial or a section. */
  readonly find?: (name: string, use: Use, get: typeof read) => unknown;
  /** The innermost section, whose value is `this`. */
  readonly section?: { value: unknown };
  readonly layout?: LayoutBody;
  /** What functions get, once one has asked. */
  context?: Context | undefined;
}

/** A template, a partial, a message or the body of a block. */
export type Body = (run: Run) => string;
