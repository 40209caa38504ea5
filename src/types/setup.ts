import type { Safe } from '../values/safe';
import type { Functions } from './calls';
import type { Printable } from './values';

/** What an engine's options tell the reader. */
export interface Setup {
  /** The standard functions of the entry point. */
  standard: unknown;
  /** The user's functions. With an index signature, any name may be registered. */
  own: unknown;
  /** The names of the globals. */
  globals: PropertyKey;
  /** Whether a global, or what `missing` gives, may be an object that `rich` keeps. */
  objects: boolean;
  /** Whether `missing`, and `onError`, may let a value be absent. */
  missing: boolean;
  onError: boolean;
  /** Whether `syntax`, and `delimiters`, may be set. */
  syntax: boolean;
  delimiters: boolean;
  /** The opener and closer, if `syntax` is a `placeholders` that has no other setting. */
  placeholders: unknown;
  /** Whether `missing` is set to `'error'`, whatever the syntax would do. */
  strict: boolean;
}

/**
 * The set-up of an entry point with the functions `Standard`, before any option. The condition always holds: its
 * result has no name, which a user's declaration file could not import.
 */
export type InitialSetup<Standard> = [Standard] extends [unknown]
  ? {
      standard: Standard;
      own: unknown;
      globals: never;
      objects: false;
      missing: false;
      onError: false;
      syntax: false;
      delimiters: false;
      placeholders: false;
      strict: false;
    }
  : never;

/** `Base` with `Options` on top. Tables and globals add up, and any other option replaces the earlier one. */
export type Configure<Base extends Setup, Options> = [OptionNames<Options> & Telling] extends [never]
  ? Base
  : {
      standard: Base['standard'];
      own: Override<Override<Base['own'], Option<Options, 'functions'>>, Option<Options, 'formatters'>>;
      globals: Base['globals'] | GlobalNames<Option<Options, 'globals'>>;
      objects: HoldsObjects<Option<Options, 'globals'>> | GivesObjects<Option<Options, 'missing'>> extends false
        ? Base['objects']
        : boolean;
      missing: Departs<Options, 'missing', 'error', Base>;
      onError: Departs<Options, 'onError', never, Base>;
      syntax: Departs<Options, 'syntax', never, Base>;
      delimiters: Departs<Options, 'delimiters', readonly ['{{', '}}'], Base>;
      placeholders: [Option<Options, 'syntax'>] extends [never] ? Base['placeholders'] : DelimitersOf<Options>;
      strict: [Option<Options, 'missing'>] extends [never]
        ? Base['strict']
        : [Options] extends [{ missing: 'error' }]
          ? true
          : false;
    };

type DelimitersOf<Options> = [Options] extends [{ syntax: infer Reader }]
  ? '__delimiters' extends keyof Reader
    ? Exclude<Reader['__delimiters'], undefined> extends (probe: never) => infer Around
      ? Around
      : false
    : false
  : false;

type Telling = 'formatters' | 'functions' | 'globals' | 'missing' | 'onError' | 'syntax' | 'delimiters';

type OptionNames<Options> = Options extends unknown ? keyof Options : never;

type Option<Options, Name> = Options extends unknown
  ? Name extends keyof Options
    ? Exclude<Options[Name], undefined>
    : never
  : never;

type HoldsObjects<Globals> = [Globals] extends [Readonly<Record<string, Printable>>] ? false : true;

type GivesObjects<Policy> = Policy extends (...args: never[]) => infer Result
  ? [Result] extends [Printable | Safe]
    ? false
    : true
  : false;

/** The type `object` may hold any name. An empty literal has no keys either, but takes a string. */
type GlobalNames<Globals> = Globals extends ReadonlyMap<unknown, unknown> | ((name: string) => unknown)
  ? string
  : [keyof Globals] extends [never]
    ? string extends Globals
      ? never
      : string
    : keyof Globals;

/** A wide table may replace any earlier function, and a union of tables may hold any name. */
type Override<Earlier, Later> = [Later] extends [never]
  ? Earlier
  : [OptionNames<Later>] extends [keyof Later]
    ? string extends keyof Later
      ? Later
      : Omit<Earlier, keyof Later> & Later
    : Record<string, unknown>;

type Departs<Options, Name extends keyof Setup, Default, Base extends Setup> = [Option<Options, Name>] extends [Default]
  ? [Options] extends [Record<Name, Default>]
    ? false
    : Base[Name]
  : true;

export type FunctionsOf<Of extends Setup> = Functions<Of['standard'], Of['own']>;

/** The set-up of an engine that may have been given any options. */
export interface UnknownSetup extends Setup {
  own: Record<string, unknown>;
}
