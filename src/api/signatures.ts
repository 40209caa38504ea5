import type { Ast } from '../ast/nodes';
import type { CheckOptions, Diagnostic } from '../check/check';
import type { Options } from '../engine/options';
import type { AsyncOptions } from '../eval/async/render';
import type {
  BareSourceArgument,
  DataArgument,
  NeedsNoData,
  OptionsArgument,
  SourceArgument,
} from '../types/arguments';
import type { AsyncData } from '../types/async';
import type { AddsObjects, DataOf } from '../types/data';
import type { Configure, InitialSetup, Setup, UnknownSetup } from '../types/setup';
import type { Template } from '../types/template';
import type { DefinedFunction } from '../values/contract';

// The public call signatures. `Base` is the function table that the entry registers. An engine gives its whole
// set-up, `Of`, in its place.
//
// A call with options is an overload of its own, in which their type defaults to the wide `Options`. The compiler
// first tries a call without its untyped arrows, and must not then take their names for unknown formatters.

/**
 * As a method, it takes a function of any parameters. An untyped value is `unknown`; the arguments are `never`,
 * which lets a default, as in `keep = 4`, give the type.
 */
type Formatter = { call(value: unknown, ...args: never[]): unknown }['call'];

/** `Options`, as a call takes them. */
interface CallOptions extends Options {
  formatters?: Readonly<Record<string, Formatter | DefinedFunction>> | undefined;
  functions?: Readonly<Record<string, Formatter | DefinedFunction>> | undefined;
}

/** The type of `compile`. */
export interface Compile<Base, Of extends Setup = InitialSetup<Base>> {
  <Source extends string>(source: SourceArgument<Source, Of>): Template<DataOf<Source, Of>, AddsObjects<Source, Of>>;
  <Source extends string, const Added = Options>(
    source: SourceArgument<Source, Configure<Of, Added>>,
    options: OptionsArgument<Added, CallOptions | undefined>,
  ): Template<DataOf<Source, Configure<Of, Added>>, AddsObjects<Source, Configure<Of, Added>>>;
}

/** The type of `render`. */
export interface Render<Base, Of extends Setup = InitialSetup<Base>> {
  <Source extends string>(source: BareSourceArgument<Source, Of>): string;
  <Source extends string, const Given>(
    source: SourceArgument<Source, Of>,
    data: DataArgument<DataOf<Source, Of>, Given>,
  ): string;
  <Source extends string, const Given, const Added = Options>(
    source: SourceArgument<Source, Configure<Of, Added>>,
    data: DataArgument<DataOf<Source, Configure<Of, Added>>, Given>,
    options: OptionsArgument<Added, CallOptions | undefined>,
  ): string;
}

/** The type of `evaluate`. */
export interface Evaluate<Base = Record<string, unknown>, Of extends Setup = InitialSetup<Base>> {
  <Source extends string, const Given>(
    expression: SourceArgument<Source, Of, 'expression'>,
    data?: DataArgument<DataOf<Source, Of, 'expression'>, Given>,
  ): unknown;
  <Source extends string, const Given, const Added = Options>(
    expression: SourceArgument<Source, Configure<Of, Added>, 'expression'>,
    data: DataArgument<DataOf<Source, Configure<Of, Added>, 'expression'>, Given>,
    options: OptionsArgument<Added, CallOptions | undefined>,
  ): unknown;
}

interface Asynchronous<Result> {
  <Data>(template: Template<Data> & NeedsNoData<Data>): Result;
  <Data, const Given>(
    template: Template<Data>,
    data: DataArgument<AsyncData<Data>, Given>,
    options?: AsyncOptions,
  ): Result;
}

export type RenderAsync = Asynchronous<Promise<string>>;

export type RenderStream = Asynchronous<AsyncGenerator<string, void, undefined>>;

/**
 * A set of options that never changes, with a cache of its own. Its type remembers the functions and globals
 * that it was given; plain `Engine` is any engine, and checks nothing.
 *
 * @example
 * const german = createEngine({ currency: 'EUR' }).with({ locale: 'de' });
 */
export interface Engine<Of extends Setup = UnknownSetup> {
  readonly render: Render<unknown, Of>;
  readonly compile: Compile<unknown, Of>;
  readonly evaluate: Evaluate<unknown, Of>;
  readonly parse: (source: string, options?: Options) => Ast;
  readonly check: (source: string, options?: CheckOptions) => Diagnostic[];
  /** A new engine. Functions, globals, partials and limits are merged; other options are replaced. */
  readonly with: <const Added = Options>(options: OptionsArgument<Added, CallOptions>) => Engine<Configure<Of, Added>>;
}

export type CreateEngine<Base> = <const Added = unknown>(
  options?: OptionsArgument<Added, CallOptions>,
) => Engine<Configure<InitialSetup<Base>, Added>>;
