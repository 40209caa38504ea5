// The tags of partials and layouts. A name is not made of tokens, so a quote in it opens nothing.

import type { Joined, Quotes, Space, Tokenize, TooLong } from './tokens';

/** The tokens of a tag. Those of a partial are `>` and its arguments, and a layout has a `#` before them. */
export type TagContent<Content> = Content extends `${infer Start}>${infer Rest}`
  ? Tokenize<Start> extends infer Mark extends '' | '# '
    ? Rest extends `${string}=${string}`
      ? Arguments<`${Mark}> `, AfterName<Rest>>
      : `${Mark}> `
    : Tokenize<Content>
  : Tokenize<Content>;

type Arguments<Mark extends string, Text> = Text extends string ? Joined<Mark, Tokenize<Text>> : TooLong;

type LongestName = 250;

/** `Ends` is what ends the name, or `never` before it has begun. */
type AfterName<Text, Ends = never, Steps extends 0[] = []> = Steps['length'] extends LongestName
  ? TooLong
  : Text extends `${infer First}${infer Rest}`
    ? First extends Ends
      ? Rest
      : AfterName<Rest, [Ends] extends [never] ? EndsOf<First> : Ends, [...Steps, 0]>
    : '';

type EndsOf<First> = First extends Space ? never : First extends keyof Quotes ? Quotes[First][number] : Space;
