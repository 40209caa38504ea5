// The contract between the evaluator and functions, the standard ones and users' alike.
/** What a function takes or gives. `number` and `date` mean anything that reads as one, such as `"12.5"`. */
export type ValueType = 'any' | 'text' | 'number' | 'boolean' | 'date' | 'list' | 'object';

type OneOrTwo = ValueType | `${ValueType}|${ValueType}`;

/** A type, or two to choose from. `function` is an item expression. */
type Choice = OneOrTwo | 'function' | `${OneOrTwo}|function`;

/** One parameter: `'text'`, an optional `'text?'`, or, in last place, any number of them: `'...text'`. */
export type Parameter = Choice | `${Choice}?` | `...${Choice}`;

/**
 * Describes a function to the compiler and to `check`.
 *
 * @example
 * const signature: Signature = { takes: ['number', 'text?'], named: ['locale'], returns: 'text' };
 */
export interface Signature {
  /**
   * The positional parameters, the piped value first. A call with too few or too many does not compile.
   * Unless the first is `any`, a `null` in that place is the result, and the function is not called.
   */
  takes: readonly Parameter[];
  /**
   * The named arguments it accepts, or `true` for any. The options object is then always passed, and
   * always after every parameter in `takes`. Without this, a named argument does not compile.
   */
  named?: readonly string[] | true;
  /** `parts` is a list of text and objects, which becomes one string unless the output keeps objects. */
  returns?: ValueType | 'parts';
  /** Call it for missing arguments too, which arrive as `undefined`. */
  missing?: true;
  /** Its work does not grow with its arguments (`first`, `default`), so it does not pay for their size. */
  flatCost?: true;
  /** What it does, for an editor to show. */
  description?: string;
  /** Templates that use it, for an editor to show. */
  examples?: readonly string[];
}

/** What the evaluator knows of a standard function beyond its signature. Users' functions have none. */
export interface Traits {
  /** It takes exact fractions, also in lists. Any other function gets the nearest number. */
  exact?: true;
  /** An argument that is joined with `+` tells it which pieces the template quoted. */
  forms?: true;
  /** Before its arguments it gets what a name may be read from, innermost first, and whether values stay raw. */
  looksUp?: true;
  /** It came after the first release, so a function of the same name in the data takes a piped body first. */
  yieldsBody?: true | undefined;
  /**
   * What it does to a piped body that is escaped already. It `keeps` all but the spaces at the ends, `adds` text around
   * it, `indents` its lines, `maps` each character, `escapes` all of it anyway, or `trusts` it. Any other may cut it.
   */
  body?: 'keeps' | 'adds' | 'indents' | 'maps' | 'escapes' | 'trusts';
  /** Lends the comparison operators its way to read a date, which the core has no room for. */
  instantOf?: (value: unknown, settings: Settings) => number | undefined;
}

/** What `prepared` gives to a set-up. The methods act on the render in progress. */
export interface Settings {
  readonly locale: string;
  /** `undefined` is the host's zone. */
  readonly timeZone: string | undefined;
  readonly currency: string | undefined;
  readonly now: () => Date;
  /** Reads a property or an item as a template would. What is missing is `undefined`. */
  readonly read: (holder: unknown, key: string | number) => unknown;
  /**
   * Pays for work, about 100 ns a step, or throws `limit`. The size of a function's arguments and result
   * is paid already: a step for each item, and for every four characters.
   */
  readonly charge: (steps: number) => void;
  /** Throws `limit` if a text of this length may not be made. Call it before making one that can grow. */
  readonly reserve: (characters: number) => void;
  /**
   * Calls a registered function as the template would. Named arguments go in a last object. To a function that
   * overrides another, its own name means that other.
   */
  readonly call: (name: string, ...args: unknown[]) => unknown;
}

/** What `contextual` gives to each call. */
export interface Context extends Settings {
  readonly data: unknown;
}

/** Any function. Its arguments come from a template, so only the function itself knows their types. */
export type PlainFunction = (...args: never[]) => unknown;

// A registered symbol: it is shared across module formats, and JSON cannot forge it.
export const KIND: unique symbol = /* @__PURE__ */ Symbol.for('pipelet.function');

declare const calledAs: unique symbol;

/** A function made by `prepared` or `contextual`. `Call` is how a template calls it. */
export interface DefinedFunction<Call extends PlainFunction = PlainFunction> {
  readonly [KIND]: 'prepared' | 'contextual';
  readonly implementation: PlainFunction;
  readonly signature: Signature | undefined;
  /** @internal */
  readonly traits?: Traits;
  /** Only carries the type. */
  readonly [calledAs]?: Call;
}

/** An entry of `formatters` or `functions`. */
export type TemplateFunction = PlainFunction | DefinedFunction;

export type FunctionTable = Readonly<Record<string, TemplateFunction>>;

/**
 * A formatter in two stages. The set-up runs once, when compiling, if the arguments are constants.
 *
 * @example
 * const region = prepared(({ locale }) => {
 *   const names = new Intl.DisplayNames(locale, { type: 'region' });
 *   return (code: string) => names.of(code);
 * });
 */
/* @__NO_SIDE_EFFECTS__ */
export function prepared<Args extends unknown[], Value, Result>(
  setUp: (settings: Settings, ...args: Args) => (value: Value) => Result,
  signature?: Signature,
): DefinedFunction<(value: Value, ...args: Args) => Result> {
  return { [KIND]: 'prepared', implementation: setUp, signature };
}

/**
 * A function that also gets the locale, the time zone, the currency, the clock and the data.
 *
 * @example
 * const localPath = contextual(({ locale }, path: string) => `/${locale}${path}`);
 */
/* @__NO_SIDE_EFFECTS__ */
export function contextual<Args extends unknown[], Result>(
  implementation: (context: Context, ...args: Args) => Result,
  signature?: Signature,
): DefinedFunction<(...args: Args) => Result> {
  return { [KIND]: 'contextual', implementation, signature };
}
