// Reads the templates of `placeholders({ open, close })`, as src/syntax/placeholders does.

import type { IsEscaped, IsSpent, Reading } from './read';
import type { Digit, Punctuation, Quotes, Space } from './tokens';
import type { Unreadable, Use } from './use';
import type { IsLiteral } from './values';

export type Delimiters = readonly [open: string, close: string];

/** The uses of the data. With a `Given` of `never`, nothing is required. */
export type ReadPlaceholders<Source, Around extends Delimiters, Given extends string> =
  IsLiteral<Around[number]> extends true ? Scan<Source, Around, Given, never, []> : Unreadable;

type Scan<
  Source,
  Around extends Delimiters,
  Given extends string,
  Paths extends string,
  Seen extends 0[],
> = Source extends `${infer Text}${Around[0]}${infer Rest}`
  ? IsSpent<Seen> extends true
    ? Unreadable
    : IsText<Text, Rest, Around> extends true
      ? Scan<Rest, Around, Given, Paths, [...Seen, 0]>
      : Placeholder<Rest, Around> extends infer Found
        ? Found extends Match
          ? Scan<Found['rest'], Around, Given, Paths | PathOf<Found['name']>, [...Seen, 0]>
          : Found extends NoMatch
            ? Scan<`${AfterFirst<Around[0]>}${Rest}`, Around, Given, Paths, [...Seen, 0]>
            : Unreadable
        : never
  : Reading<Printed<Paths, Given>>;

type Printed<Path, Given extends string> = Path extends string ? Use<Path, 'any', Given> : never;

type AfterFirst<Text> = Text extends `${infer _First}${infer Rest}` ? Rest : '';

/** A backslash makes an opener text. So do digits on both sides, as in a time of day, if there is no closer. */
type IsText<Before, After, Around extends Delimiters> = [Around[1], Before, After] extends [
  '',
  `${string}${Digit}`,
  `${Digit}${string}`,
]
  ? true
  : IsEscaped<Before>;

type Match<Name = string, Rest = string> = { name: Name; rest: Rest };

type NoMatch = null;

/** What follows an opener. A name never runs into a delimiter. */
type Placeholder<Text extends string, Around extends Delimiters> = Around[1] extends ''
  ? Name<Text extends `${infer Start}${Around[0]}${string}` ? Start : Text> extends infer Found
    ? Found extends Match
      ? Text extends `${Found['name']}${infer Rest}`
        ? Match<Found['name'], Rest>
        : never
      : Found
    : never
  : Text extends `${infer Inside}${Around[1]}${infer Rest}`
    ? Inside extends `${string}${Around[0]}${string}`
      ? NoMatch
      : Name<MayPad<Around> extends true ? Unpadded<Inside> : Inside> extends infer Found
        ? Found extends Match
          ? Found['rest'] extends ''
            ? Match<Found['name'], Rest>
            : NoMatch
          : Found
        : never
    : NoMatch;

type MayPad<Around extends Delimiters> = Around[1] extends Around[0] | `${Space}${string}`
  ? false
  : Around[0] extends Space
    ? false
    : true;

type Blank = ' ' | '\t';

/** Wider padding than this is left, and then is no name. */
type Unpadded<Text, Steps extends 0[] = []> = Steps['length'] extends LongestName
  ? Text
  : Text extends `${Blank}${infer Rest}`
    ? Unpadded<Rest, [...Steps, 0]>
    : Text extends `${infer Start} ` | `${infer Start}\t`
      ? Unpadded<Start, [...Steps, 0]>
      : Text;

type LongestName = 100;

/**
 * The dotted name that `Text` starts with. `Held` is a dot or hyphens, which count only if a name goes on after them.
 * Brackets are not read, and the compiler cannot tell a letter that has no case from a symbol.
 */
type Name<
  Text,
  Read extends string = '',
  Held extends string = '',
  Steps extends 0[] = [],
> = Steps['length'] extends LongestName
  ? Unreadable
  : Text extends `${infer First}${infer Rest}`
    ? IsNameCharacter<First> extends true
      ? Name<Rest, `${Read}${Held}${First}`, '', [...Steps, 0]>
      : `${Held}${First}` extends (Read extends '' ? never : '.' | Hyphens<Held>)
        ? Name<Rest, Read, `${Held}${First}`, [...Steps, 0]>
        : First extends Exclude<Punctuation, '['> | Space | keyof Quotes
          ? Ended<Read, `${Held}${Text}`>
          : Unreadable
    : Ended<Read, Held>;

type Hyphens<Held extends string> = Held extends '.' ? never : `${Held}-`;

type Ended<Read, Rest> = Read extends '' ? NoMatch : Match<Read, Rest>;

type IsNameCharacter<Character extends string> = Character extends Digit | '_' | '$'
  ? true
  : Lowercase<Character> extends Uppercase<Character>
    ? false
    : true;

type PathOf<Name, Path extends string = ''> = Name extends `${infer Key}.${infer Rest}`
  ? PathOf<Rest, `${Path}${Key}"`>
  : `${Path}${Name & string}"`;
