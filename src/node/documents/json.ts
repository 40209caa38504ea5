import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { quote } from '../../diagnostics/error';
import { errorAt } from '../../diagnostics/position';
import type { Warn } from '../errors';
import { type DataDocument, define, NO_BREAK_SPACE } from './document';
import { exactNumber } from './numbers';

const REASONS: Readonly<Record<string, string>> = {
  InvalidSymbol: 'This is not JSON. Keys and text need straight double quotes. If it is JSON5, name the file .json5.',
  InvalidNumberFormat: 'This is not a JSON number. Put it in double quotes.',
  PropertyNameExpected: 'Expected a key in double quotes.',
  ValueExpected: 'Expected a value.',
  ColonExpected: 'Expected ":" after the key.',
  CommaExpected: 'Expected "," before this.',
  CloseBraceExpected: 'An object is not closed. Add "}".',
  CloseBracketExpected: 'A list is not closed. Add "]".',
  EndOfFileExpected: 'Expected the end of the file. JSON holds one value.',
  UnexpectedEndOfComment: 'This comment is not closed. Add "*/".',
  UnexpectedEndOfString: 'This text is not closed on its line. Add a double quote, or write a line break as \\n.',
  UnexpectedEndOfNumber: 'This number is not complete.',
  InvalidUnicode: 'Expected four hexadecimal digits after \\u. Write a backslash as \\\\.',
  InvalidEscapeCharacter: 'This text has an unknown escape. Write a backslash as \\\\.',
  InvalidCharacter: 'This text holds a tab or a control character. Write it as an escape, such as \\t.',
};

function reasonOf({ error, offset, length }: ParseError, source: string): string {
  if (!source.trim()) return 'The file is empty. Write {} for no data.';
  if (/^[^"]*\u00a0/.test(source.slice(offset, offset + length))) return NO_BREAK_SPACE;
  if (/^0\d$/.test(source.slice(offset - 1, offset + 1))) {
    return 'A JSON number cannot start with 0. Put it in double quotes.';
  }
  return REASONS[printParseErrorCode(error)] ?? 'This is not valid JSON.';
}

type NamedSource = { source: string; name: string };

const keysOf = (object: Node | undefined) => object?.children?.flatMap(({ children }) => children?.[0] ?? []) ?? [];

const spanOfNode = ({ offset, length }: Node | ParseError) => ({ start: offset, end: offset + length });

/** The document of a syntax tree. `digitsOf` gives a number's text, as JSON writes it. */
export function documentOf(
  root: Node,
  origin: NamedSource,
  digitsOf: (node: Node) => string,
  warn: Warn,
): DataDocument {
  const convert = (node: Node): unknown => {
    if (node.type === 'number') return exactNumber(digitsOf(node));
    if (node.type === 'array') return node.children?.map(convert);
    if (node.type !== 'object') return node.value;
    const record = {};
    for (const property of node.children ?? []) {
      const [key, value] = property.children as [Node, Node];
      if (Object.hasOwn(record, key.value)) {
        warn(
          errorAt(origin, spanOfNode(key), 'bad-value', `The key ${quote(key.value)} is repeated. The last one wins.`),
        );
      }
      define(record, key.value, convert(value));
    }
    return record;
  };
  return {
    file: origin.name,
    source: origin.source,
    value: convert(root),
    spanOf(path, part) {
      const keyOf = () =>
        keysOf(findNodeAtLocation(root, path.slice(0, -1))).find(({ value }) => value === path.at(-1));
      const node = part === 'key' ? keyOf() : findNodeAtLocation(root, [...path]);
      return node && spanOfNode(node);
    },
  };
}

/** Reads JSON that may have comments and trailing commas. */
export function parseJson(source: string, file: string, warn: Warn): DataDocument {
  const origin = { source, name: file };
  const errors: ParseError[] = [];
  const root = parseTree(source, errors, { allowTrailingComma: true }) as Node;
  const [fault] = errors;
  if (fault) throw errorAt(origin, spanOfNode(fault), 'syntax', reasonOf(fault, source));
  return documentOf(root, origin, ({ offset, length }) => source.slice(offset, offset + length), warn);
}
