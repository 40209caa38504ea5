import { fail } from '../diagnostics/error';
import type { Settings } from '../values/contract';
import { searchSize } from '../values/size';
import { toText } from '../values/text';
import { type Printable, wholeNumber } from './arguments';
import { contextual, prepared } from './define';
import { graphemes } from './graphemes';

const STEPS_PER_PIECE = 3;

/** Splits at a literal separator, paying for each piece before the list is made. */
function piecesOf(text: string, separator: string, { charge }: Settings): string[] {
  charge(searchSize(text, separator));
  for (let found = text.indexOf(separator); found >= 0; found = text.indexOf(separator, found + separator.length)) {
    charge(STEPS_PER_PIECE);
  }
  return text.split(separator);
}

function joined({ reserve }: Settings, ...values: unknown[]): string {
  const texts = values.map(toText);
  reserve(texts.reduce((length, text) => length + text.length, 0));
  return texts.join('');
}

/* @__NO_SIDE_EFFECTS__ */
function padding(method: 'padStart' | 'padEnd') {
  return prepared(
    ({ reserve }, width: number, filler: Printable = ' ') => {
      const length = wholeNumber(width, 0);
      const fill = toText(filler) || fail('bad-argument', 'The filler is empty. Give at least one character.');
      return (value: Printable) => {
        reserve(length);
        return toText(value)[method](length, fill);
      };
    },
    { takes: ['text', 'number', 'text?'], returns: 'text' },
  );
}

/**
 * `truncate:n` keeps at most n graphemes, the "…" included. A second argument replaces the "…".
 *
 * @example {{ "Wonderland" | truncate:7 }} → Wonder…
 * @example {{ "Wonderland" | truncate:7:"..." }} → Wond...
 */
export const truncate = /* @__PURE__ */ prepared(
  (settings, length: number, ending: Printable = '…') => {
    const most = wholeNumber(length, 0);
    const ellipsis = graphemes(toText(ending), settings, most);
    return (value: Printable) => {
      const text = toText(value);
      const head = text.length > most ? graphemes(text, settings, most + 1) : [];
      return head.length > most
        ? head
            .slice(0, most - ellipsis.length)
            .concat(ellipsis)
            .join('')
        : text;
    };
  },
  { takes: ['text', 'number', 'text?'], returns: 'text' },
);

/**
 * `replace:old:new` replaces every literal match.
 *
 * @example {{ "1.2.3" | replace:".":"-" }} → 1-2-3
 */
export const replace = /* @__PURE__ */ prepared(
  (settings, search: Printable, replacement: Printable) => {
    const old = toText(search) || fail('bad-argument', 'The text to replace is empty. Give at least one character.');
    const fresh = toText(replacement);
    return (value: Printable) => {
      const text = toText(value);
      const pieces = piecesOf(text, old, settings);
      settings.reserve(text.length + (pieces.length - 1) * (fresh.length - old.length));
      return pieces.join(fresh);
    };
  },
  { takes: ['text', 'text', 'text'], returns: 'text' },
);

/**
 * `repeat:n` writes the text n times.
 *
 * @example {{ "★" | repeat:3 }} → ★★★
 */
export const repeat = /* @__PURE__ */ prepared(
  ({ reserve }, count: number) => {
    const times = wholeNumber(count, 0);
    return (value: Printable) => {
      const text = toText(value);
      reserve(text.length * times);
      return text.repeat(times);
    };
  },
  { takes: ['text', 'number'], returns: 'text' },
  { body: 'adds' },
);

/**
 * `padStart:width:filler` fills in front, with spaces by default.
 *
 * @example {{ 7 | padStart:3:"0" }} → 007
 */
export const padStart = /* @__PURE__ */ padding('padStart');

/**
 * `padEnd:width:filler` fills behind, with spaces by default.
 *
 * @example {{ "Tea" | padEnd:6:"." }} → Tea...
 */
export const padEnd = /* @__PURE__ */ padding('padEnd');

/**
 * Puts text in front. Unlike `+`, it leaves `null` as nothing.
 *
 * @example {{ 42 | prefix:"No. " }} → No. 42
 */
export const prefix = /* @__PURE__ */ contextual(
  (context, value: Printable, text: Printable) => joined(context, text, value),
  {
    takes: ['text', 'text'],
    returns: 'text',
  },
  { body: 'adds' },
);

/**
 * Puts text behind. Unlike `+`, it leaves `null` as nothing.
 *
 * @example {{ 42 | suffix:" kg" }} → 42 kg
 */
export const suffix = /* @__PURE__ */ contextual(
  (context, value: Printable, text: Printable) => joined(context, value, text),
  {
    takes: ['text', 'text'],
    returns: 'text',
  },
  { body: 'adds' },
);

/**
 * Joins its arguments as text. `null` adds nothing.
 *
 * @example {{ concat("A", 4) }} → A4
 */
export const concat = /* @__PURE__ */ contextual(
  (context, ...values: Printable[]) => joined(context, ...values),
  {
    takes: ['...any'],
    returns: 'text',
  },
  { body: 'adds' },
);

/**
 * `split:separator` gives a list of the pieces. An empty separator gives the graphemes.
 *
 * @example {{ "a;b" | split:";" | last }} → b
 */
export const split = /* @__PURE__ */ prepared(
  (settings, separator: Printable) => {
    const between = toText(separator);
    return (value: Printable): string[] => {
      const text = toText(value);
      return between && text ? piecesOf(text, between, settings) : graphemes(text, settings);
    };
  },
  { takes: ['text', 'text'], returns: 'list' },
);

/**
 * Indents each line that is not empty: by a number of spaces (2 by default), or by a text.
 *
 * @example {{ "a\nb" | indent:"> " | json }} → "> a\n> b"
 */
export const indent = /* @__PURE__ */ prepared(
  (settings, by: number | string = 2) => {
    const isText = typeof by === 'string' && !/^\d+$/.test(by);
    const width = isText ? by.length : wholeNumber(by, 0);
    return (value: Printable) => {
      const text = toText(value);
      const lineEnd = text.includes('\n') ? '\n' : '\r';
      const lines = piecesOf(text, lineEnd, settings);
      const isIndented = (line: string) => line !== '' && line !== '\r';
      const count = lines.filter(isIndented).length;
      settings.reserve(text.length + count * width);
      const margin = isText ? by : ' '.repeat(count && width);
      return lines.map((line) => (isIndented(line) ? margin + line : line)).join(lineEnd);
    };
  },
  { takes: ['text', 'number|text?'], returns: 'text' },
  { body: 'indents' },
);
