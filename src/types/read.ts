import type { Functions } from './calls';
import type { TagContent } from './partials';
import type { ResolveNotes, Scope } from './scope';
import type { Expression, State, Tag } from './tags';
import type { EightTokens, OpenQuote, Tokenize } from './tokens';
import type { Settle, Unreadable, Value } from './use';

/** What a source says: uses of the data, and problems. */
export type Reading<Notes = unknown> = { notes: Notes };

/** Whether the work so far is the most that one template may take: 300 short tags. */
export type IsSpent<Seen> = '299' extends keyof Seen ? true : false;

/** A tag counts once, and once more for every eight tokens. */
type Weigh<Tokens, Seen extends 0[]> = Tokens extends `${EightTokens}${infer Rest}`
  ? Weigh<Rest, [...Seen, 0]>
  : [...Seen, 0];

/** Reads a template. With an `Anchor` of `never`, nothing is required. */
export type ReadTemplate<Source, Table extends Functions, Anchor extends string> = Scan<
  Source,
  State<never, Scope<Anchor, never>, null>,
  Table,
  []
>;

/** Reads an expression, whose value may be missing. */
export type ReadExpression<Source extends string, Table extends Functions> =
  Expression<Tokenize<Source>, Table> extends infer Of extends Value
    ? Reading<ResolveNotes<Settle<Of, 'any'>, Scope<never, never>>>
    : Unreadable;

type Scan<Source, Now, Table extends Functions, Seen extends 0[]> = Now extends State
  ? Source extends `${infer Text}{{${infer Rest}`
    ? IsSpent<Seen> extends true
      ? Unreadable
      : IsEscaped<Text> extends true
        ? Scan<Rest, Now, Table, [...Seen, 0]>
        : Inside<Rest, '', Now, Table, Seen>
    : Now['open'] extends null
      ? Reading<Now['notes']>
      : Unreadable
  : Unreadable;

export type IsEscaped<Text> = Text extends `${string}\\` ? (Text extends `${string}\\\\` ? false : true) : false;

/** `Before` is the tag so far, when a closer turned out to be quoted. */
type Inside<
  Source,
  Before extends string,
  Now extends State,
  Table extends Functions,
  Seen extends 0[],
> = Source extends `${infer Text}}}${infer Rest}`
  ? AfterTag<TagTokens<`${Before}${Text}`>, `${Before}${Text}`, Rest, Now, Table, Seen>
  : Unreadable;

type AfterTag<
  Tokens,
  Text extends string,
  Rest,
  Now extends State,
  Table extends Functions,
  Seen extends 0[],
> = Tokens extends string
  ? Scan<Rest, Tag<Tokens, Now, Table>, Table, Weigh<Tokens, Seen>>
  : [Tokens, IsSpent<Seen>] extends [OpenQuote, false]
    ? Inside<Rest, `${Text}}}`, Now, Table, [...Seen, 0]>
    : Unreadable;

/** Most tags have a space at each end, and so no mark there. */
type TagTokens<Text> = Text extends ` ${infer Content} ` ? TagContent<Content> : TokensOf<Untrimmed<Text>>;

/** A comment has no tokens. */
type TokensOf<Content> = Content extends `!${string}` ? '' : TagContent<Content>;

type Untrimmed<Text> = Text extends `~${infer Rest}` ? WithoutEndMark<Rest> : WithoutEndMark<Text>;

type WithoutEndMark<Text> = Text extends `${infer Start}~` ? Start : Text;
