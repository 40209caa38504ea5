// The library judges JSON5 and reads its texts. It keeps neither places nor the digits of long numbers, so the tree is
// built here, from source that is known to be valid.

import JSON5 from 'json5';
import type { Node } from 'jsonc-parser';
import { errorAt } from '../../diagnostics/position';
import type { Warn } from '../errors';
import type { DataDocument } from './document';
import { documentOf } from './json';

const TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|("(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'|[{}[\]]|[^\s{}[\]:,/]+)/g;

function verify(source: string, file: string): void {
  try {
    JSON5.parse(source);
  } catch (cause) {
    const { message, lineNumber, columnNumber } = cause as Error & { lineNumber: number; columnNumber: number };
    const above = source.split('\n', lineNumber - 1);
    const start = Math.max(0, above.join('').length + above.length + columnNumber - 1);
    const reason = `This is not valid JSON5: ${message.replace(/^JSON5: | at \d+:\d+$/g, '')}.`;
    throw errorAt({ source, name: file }, { start, end: start + 1 }, 'syntax', reason, { cause });
  }
}

/** A number as JSON writes it. `Infinity` and `NaN` stay as they are. */
function decimalOf(written: string): string {
  const digits = written.replace(/^[+-]/, '');
  const plain = /^0x/i.test(digits) ? String(BigInt(digits)) : digits.replace(/^\./, '0.').replace(/\.(?!\d)/, '');
  return written.startsWith('-') ? `-${plain}` : plain;
}

function treeOf(source: string): Node {
  const tokens = [...source.matchAll(TOKEN)].filter(([, token]) => token);
  let next = 0;
  const read = (isKey = false): Node => {
    const { 0: text, index: offset } = tokens[next++] as RegExpExecArray;
    const span = { offset, length: text.length };
    if (isKey) return { type: 'string', value: Object.keys(JSON5.parse(`{${text}:0}`))[0], ...span };
    if (/^[-+.\dIN]/.test(text)) return { type: 'number', value: decimalOf(text), ...span };
    if (text === 'null') return { type: 'null', value: null, ...span };
    if (/^[tf]/.test(text)) return { type: 'boolean', value: text === 'true', ...span };
    if (/^["']/.test(text)) return { type: 'string', value: JSON5.parse(text), ...span };
    const children: Node[] = [];
    while (!/^[}\]]/.test(tokens[next]?.[0] as string)) children.push(text === '[' ? read() : property());
    const end = (tokens[next++] as RegExpExecArray).index + 1;
    return { type: text === '[' ? 'array' : 'object', children, offset, length: end - offset };
  };
  const property = (): Node => {
    const [key, value] = [read(true), read()];
    return { ...key, type: 'property', children: [key, value] };
  };
  return read();
}

export function parseJson5(source: string, file: string, warn: Warn): DataDocument {
  verify(source, file);
  return documentOf(treeOf(source), { source, name: file }, (node) => node.value, warn);
}
