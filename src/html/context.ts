// Where in the markup a point of a template is: the state of the HTML tokenizer, and what is known beside it.
import { fail } from '../diagnostics/error';

/** The standard's states, with those that only look ahead folded into `held`. */
export type State =
  | 'text'
  | 'commentStart'
  | 'comment'
  | 'commentAfterValue'
  | 'declaration'
  | 'cdata'
  | 'rawText'
  | 'scriptEscaped'
  | 'scriptDoubleEscaped'
  | 'tagName'
  | 'beforeName'
  | 'name'
  | 'afterName'
  | 'beforeValue'
  | 'value';

/**
 * How much of a URL has been read. `start`: at most the letters of a scheme. `whole`: one value. `open`: a value, and
 * nothing since that rules out a scheme. `slash`: one slash. `slashes`: up to the host. `code`: a scheme that runs what
 * follows. `unknown`: a character reference that is not decoded here.
 */
export type UrlPart = 'start' | 'whole' | 'open' | 'slash' | 'slashes' | 'host' | 'rest' | 'code' | 'unknown';

export type JsonPart = 'outside' | 'string';

/** Every field is a primitive, and is reset once it has no more effect, so that equal places compare equal. */
export interface Context {
  state: State;
  /** The last characters, if their meaning depends on what follows. They are read again with it. */
  held: string;
  /** The open elements from the outermost `<svg>`, `<math>` or `<select>` inwards. */
  open: string;
  /** The tag being read, with a slash in front for an end tag, or the element whose raw text this is. */
  tag: string;
  attribute: string;
  quote: string;
  /** The attribute that decides what the element does, such as a script's `type`, once it has been met. */
  role: string | null;
  /** A value stands in this tag that is unsafe under some roles. The role may come after it. */
  isExposed: boolean;
  url: UrlPart;
  /** The letters of a scheme so far. */
  letters: string;
  json: JsonPart;
}

/** All that one point of a template can be in. */
export type Contexts = readonly Context[];

export const TOP: Readonly<Context> = {
  state: 'text',
  held: '',
  open: '',
  tag: '',
  attribute: '',
  quote: '',
  role: null,
  isExposed: false,
  url: 'start',
  letters: '',
  json: 'outside',
};

const FIELDS = /* @__PURE__ */ Object.keys(TOP) as (keyof Context)[];

export function isSame(first: Context, second: Context): boolean {
  return FIELDS.every((field) => first[field] === second[field]);
}

/** The fields in which a context differs from the top. */
export function differences(context: Context): Partial<Context> {
  return Object.fromEntries(
    FIELDS.filter((field) => context[field] !== TOP[field]).map((field) => [field, context[field]]),
  );
}

/** Reads from the start of a text, changes the context, and gives the rest. `fork` starts a second reading. */
export type Step = (context: Context, text: string, fork: (other: Context, text: string) => void) => string;

/** Keeps an unfinished piece for the text that follows. */
export function hold(context: Context, piece = ''): '' {
  context.held = piece;
  return '';
}

export function refuse(reason: string): never {
  return fail('syntax', reason);
}
