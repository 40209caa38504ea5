// Tokens are kept in one string, each followed by a space: `a|f:"x y"` becomes `a | f : "x y" `.
// The compiler matches strings much faster than it takes tuples apart. It builds a pattern anew at each use
// unless it is in a union that is written with `|` and named, so the large ones are. In a pattern that is used often,
// a part to skip is `${infer _Part}`: the match is then the text itself, and need not be compared with it.

// biome-ignore format: a table
export type Space =
  | ' ' | '\t' | '\n' | '\r' | '\v' | '\f' | '\u00a0' | '\u1680' | '\u2000' | '\u2001' | '\u2002' | '\u2003' | '\u2004'
  | '\u2005' | '\u2006' | '\u2007' | '\u2008' | '\u2009' | '\u200a' | '\u2028' | '\u2029' | '\u202f' | '\u205f'
  | '\u3000' | '\ufeff' | '\u0085' | '\u180e' | '\u200b' | '\u200e' | '\u200f' | '\u2060';

// biome-ignore format: a table
export type Punctuation =
  | '|' | ':' | '?' | '.' | ',' | '(' | ')' | '[' | ']' | '+' | '-' | '*' | '/' | '%' | '!' | '=' | '<' | '>' | '&'
  | '#' | '{' | '}' | '@' | ';' | '\\' | '^' | '`' | '~';

export type Pair = '??' | '?.' | '||' | '&&' | '==' | '!=' | '<=' | '>=' | '=>';

export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

/** The first character, which tells what kind a token is faster than a pattern for each kind does. */
export type Initial<Text> = Text extends `${infer First}${infer _Rest}` ? First : '';

/** The marks that close each opening one. */
export interface Quotes {
  '"': ['"'];
  "'": ["'"];
  '“': CurlyDouble;
  '”': CurlyDouble;
  '„': CurlyDouble;
  '‘': CurlySingle;
  '’': CurlySingle;
}

type CurlyDouble = ['“', '”', '"'];
type CurlySingle = ['‘', '’', "'"];

/** The token for quoted text whose value is not kept, because it holds an escape or a straight double quote. */
export type OpaqueText = "'";

/** The result for a tag that ends inside quoted text. */
export type OpenQuote = 0;

/** The result for a tag that is too long to read within the compiler's limits. */
export type TooLong = 1;

type MostSteps = 250;

export type EightTokens = `${string} ${string} ${string} ${string} ${string} ${string} ${string} ${string} `;

type Times4<Text extends string> = `${Text}${Text}${Text}${Text}`;

type TooMany = `${Times4<Times4<`${EightTokens}${EightTokens}`>>}${string}` | TooLong;

/** The tokens of the inside of a tag. Its stages are read apart, because they recur and the compiler remembers them. */
export type Tokenize<Text> = Bounded<
  Text extends `${infer Head} | ${infer Stages}`
    ? Pieces<Head> extends string
      ? Joined<`${Pieces<Head>}| `, Pieces<Stages>>
      : Pieces<Text>
    : Pieces<Text>
>;

type Bounded<Tokens> = Tokens extends TooMany ? TooLong : Tokens;

/** Reads from space to space, as most such pieces recur too. From one that ends inside quotes, the rest is read as one. */
type Pieces<Text, Tokens extends string = '', Steps extends 0[] = []> = Text extends `${infer Piece} ${infer Rest}`
  ? Steps['length'] extends MostSteps
    ? TooLong
    : LexPiece<Piece> extends string
      ? Pieces<Rest, `${Tokens}${LexPiece<Piece>}`, [...Steps, 0]>
      : Joined<Tokens, Lex<Text>>
  : Joined<Tokens, LexPiece<Text>>;

/** Most pieces are a word, or a word and its members, and need not be read step by step. */
type LexPiece<Piece> = Piece extends `${infer Start}.${infer Rest}`
  ? Start extends NoWord
    ? Lex<Piece>
    : Joined<`${Start} `, Lex<`.${Rest}`>>
  : Piece extends NoWord
    ? Lex<Piece>
    : `${Piece & string} `;

export type Joined<Tokens extends string, More> = More extends string ? `${Tokens}${More}` : More;

type Lex<Text, Tokens extends string = '', Steps extends 0[] = []> = Steps['length'] extends MostSteps
  ? TooLong
  : Text extends `${infer First}${infer Rest}`
    ? First extends Special
      ? First extends Punctuation
        ? Operator<First, Rest> extends `${infer Token} ${infer After}`
          ? Lex<After, `${Tokens}${Token} `, [...Steps, 0]>
          : never
        : First extends keyof Quotes
          ? Quoted<Rest, Quotes[First], Tokens, [...Steps, 0]>
          : Lex<Rest, Tokens, [...Steps, 0]>
      : Rest extends `${WordIn<Rest>}${infer After}`
        ? Lex<After, `${Tokens}${First}${WordIn<Rest>} `, [...Steps, 0]>
        : TooLong
    : Tokens;

type Special = Space | Punctuation | keyof Quotes;

type NoWord = '' | `${string}${Special}${string}`;

/** The word that `Text` starts with. Most end at a space or a dot, which is much faster to find than to spell. */
type WordIn<Text> = Word<Text extends `${infer Start} ${string}` ? Start : Text>;

type Word<Text> = Text extends `${infer Start}.${string}`
  ? Word<Start>
  : Text extends NoWord
    ? Spelled<Text>
    : Text & string;

type Spelled<Text, Start extends string = '', Steps extends 0[] = []> = Steps['length'] extends MostSteps
  ? never
  : Text extends `${infer First}${infer Rest}`
    ? First extends Special
      ? Start
      : Spelled<Rest, `${Start}${First}`, [...Steps, 0]>
    : Start;

/** The longest operator, a space, and the text after it. `===` and `!==` read as `==` and `!=`. */
type Operator<First extends string, Rest extends string> = Rest extends `${infer Second}${infer After}`
  ? `${First}${Second}` extends Pair
    ? `${First}${Second} ${After extends `=${infer Loosened}` ? Loosened : After}`
    : `${First} ${Rest}`
  : `${First} `;

type Quoted<
  Text extends string,
  Closers,
  Tokens extends string,
  Steps extends 0[],
  Escaped = false,
> = Steps['length'] extends MostSteps
  ? TooLong
  : Before<Text, Closers> extends infer Body extends string
    ? Body extends `${infer Start}\\${string}`
      ? Text extends `${Start}\\${infer _Escaped}${infer Rest}`
        ? Quoted<Rest, Closers, Tokens, [...Steps, 0], true>
        : OpenQuote
      : Text extends `${Body}${infer _Closer}${infer Rest}`
        ? Lex<Rest, `${Tokens}${TextToken<Body, Escaped>} `, Steps>
        : OpenQuote
    : never;

/** The text before the first of `Marks`, or all of it. */
type Before<Text, Marks> = Marks extends [infer Mark extends string, ...infer Others]
  ? Before<Text extends `${infer Start}${Mark}${string}` ? Start : Text, Others>
  : Text;

type TextToken<Body extends string, Escaped> = Escaped extends true
  ? OpaqueText
  : Body extends `${string}"${string}`
    ? OpaqueText
    : `"${Body}"`;
