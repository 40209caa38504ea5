// The parameter types of the public calls.

import type { DataOf, ProblemsOf, SourceKind } from './data';
import type { Complete, Findings, Hidden } from './findings';
import type { Setup } from './setup';
import type { IsAny, LooseData } from './values';

/** Waits while `Type` is generic, and does not distribute. `[Type]` does the same, but costs a new tuple. */
type Whole<Type> = Type | undefined;

/** Adds nothing to a union, but has `Type` inferred from the argument, and its callbacks typed by `Context`. */
type Infer<Type, Context = never> = Whole<Type> extends unknown ? never : Type | Context;

/**
 * `Accepted` while `Type` depends on a type parameter of the caller's, and otherwise `never`. No argument fits
 * a conditional type that waits on a parameter, but an indexed type is judged by the constraint of its index.
 */
export type IfGeneric<Type, Accepted> = { generic: Accepted; known: never }[Openness<
  Whole<Type> extends unknown ? 'resolved' : string
>];

type Openness<Probe> = Probe extends unknown ? (string extends Probe ? 'generic' : 'known') : never;

/** Any string if `Source` is sound, and otherwise the message, which the compiler then shows. */
export type SourceArgument<Source extends string, Of extends Setup, Kind extends SourceKind = 'template'> =
  Infer<Source> | TextUnless<ProblemsOf<Source, Of, Kind>> | IfGeneric<ProblemsOf<Source, Of, Kind>, string>;

type TextUnless<Problems> = [Problems] extends [never] ? string : Problems;

/** The options, checked as `Wide`, while their own type is inferred as `Given`. */
export type OptionsArgument<Given, Wide> = [Given] extends [unknown] ? Wide : Given;

/**
 * `Data`, adjusted for what only the argument's own type, `Given`, can tell: text that is no number is
 * rejected, and a record or an interface that may well fit is let through. It may be left out if `Data`
 * includes `undefined`.
 *
 * @example
 * declare function greet<const Given>(data: DataArgument<TemplateData<'Hi {{ name }}'>, Given>): string;
 */
export type DataArgument<Data, Given> =
  | Infer<Given, Data>
  | Omissible<Data>
  | (IsAny<Given> extends true ? unknown : Adjusted<Data, Findings<Data, Given>>)
  | IfGeneric<Findings<Data, Given>, Data | (Data extends Complete ? LooseData : never)>
  | IfGeneric<Data, LooseData>;

// biome-ignore lint/suspicious/noConfusingVoidType: a last parameter that takes void may be left out
type Omissible<Data> = undefined extends Data ? void : never;

type Adjusted<Data, Found> = [Found] extends [never]
  ? Data
  : [Found] extends [Hidden]
    ? LooseData
    : Exclude<Found, Hidden>;

type DataRequired = 'This template needs data';

/** The source of a call that passes no data. */
export type BareSourceArgument<Source extends string, Of extends Setup> =
  | Infer<Source>
  | TextUnless<ProblemsOf<Source, Of> | (undefined extends DataOf<Source, Of> ? never : DataRequired)>
  | IfGeneric<ProblemsOf<Source, Of>, string>;

/** What a template must also be in a call that passes no data: nothing more, or the message. */
export type NeedsNoData<Data> = undefined extends Data ? unknown : DataRequired;
