import type { Complete } from './findings';
import type { Delimiters, ReadPlaceholders } from './placeholders';
import type { ReadExpression, Reading, ReadTemplate } from './read';
import type { OptionsAddObjects } from './rich';
import type { FunctionsOf, Setup } from './setup';
import type { Shape } from './shape';
import type { Fits, MakesBoolean, MakesObject, Unreadable, Use } from './use';
import type { IsLiteral, LooseData } from './values';

/** What a source is: a template, or an expression without delimiters. */
export type SourceKind = 'template' | 'expression';

type Read<Source extends string, Of extends Setup, Kind extends SourceKind> =
  IsLiteral<Source> extends false
    ? Unreadable
    : Kind extends 'expression'
      ? ReadExpression<Source, FunctionsOf<Of>>
      : true extends Of['syntax'] | Of['delimiters']
        ? [Of['placeholders'], Of['delimiters']] extends [infer Around extends Delimiters, false]
          ? ReadPlaceholders<Source, Around, [Of['strict'], Of['onError']] extends [true, false] ? '' : never>
          : Unreadable
        : ReadTemplate<Source, FunctionsOf<Of>, true extends Of['missing'] | Of['onError'] ? never : ''>;

/**
 * The data that `Source` needs. For a union of sources, the data of any one of them. The `infer` keeps the
 * compiler from unrolling the shape in search of a constraint while `Source` is generic.
 */
export type DataOf<Source extends string, Of extends Setup, Kind extends SourceKind = 'template'> =
  EachData<Source, Of, Kind> extends infer Data ? Data : never;

type EachData<Source extends string, Of extends Setup, Kind extends SourceKind> = Source extends unknown
  ? Read<Source, Of, Kind> extends infer Result extends Reading
    ?
        | Shape<Extract<Result['notes'], Use>, Of['globals'], MayReadData<Of['own'][keyof Of['own']]>>
        | ([Of['syntax'], Kind] extends [true, 'template'] ? Unchecked<Result['notes'], Of> : never)
    : LooseData
  : never;

/** Placeholders are often filled from data that holds more. So only data that lacks one of them is checked. */
type Unchecked<Uses, Of extends Setup> = [Uses] extends [never]
  ? never
  : Complete<Shape<Needed<Uses>, Of['globals'], false>>;

type Needed<Uses> = Uses extends Use ? Use<Uses['path'], Uses['demand'], ''> : never;

/** What `Source` may put among its parts that the type of its data does not show. See `Additions`. */
export type AddsObjects<Source extends string, Of extends Setup> =
  OptionsAddObjects<Of> extends false
    ? Read<Source, Of, 'template'> extends infer Result extends Reading
      ? MakesObject extends Result['notes']
        ? boolean
        :
            | PrintsHolder<Extract<Result['notes'], Use>>
            | PrintedAndPiped<Extract<Result['notes'], Use>>
            | Extract<Result['notes'], MakesBoolean>
      : false
    : boolean;

/** The data's type shows only the members of a value that is both printed and looked into, and nothing of `this`. */
type PrintsHolder<Uses extends Use, Printed extends string = PrintedPaths<Uses>> = '' extends Printed
  ? boolean
  : [Exclude<Extract<Uses['path'], `${Printed}${string}"`>, `${string}"length"`>] extends [never]
    ? false
    : boolean;

/** Of such a value, the data's type shows only what the function takes. */
type PrintedAndPiped<Uses extends Use> = Extract<Uses, Use<string, Fits<unknown>>>['path'] & PrintedPaths<Uses>;

type PrintedPaths<Uses> = Uses extends Use ? ('printed' extends Uses['demand'] ? Uses['path'] : never) : never;

/** A `contextual` function reads the data for itself. */
type MayReadData<Entries> = [Entries] extends [(...args: never[]) => unknown] ? false : true;

/** The messages for the mistakes in `Source`, or `never`. */
export type ProblemsOf<
  Source extends string,
  Of extends Setup,
  Kind extends SourceKind = 'template',
> = Source extends unknown
  ? Read<Source, Of, Kind> extends infer Result extends Reading
    ? Extract<Result['notes'], string>
    : never
  : never;
