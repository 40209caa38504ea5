// Which functions a user's function reaches through `call`, so that a module imports only those.
import type { TemplateFunction } from '../values/contract';

/** Up to the end of a first parameter that is a name, a plain list of names in braces, or not there. */
const HEAD = /^[^(=]*?(?:\(\s*(?:([\w$]+)\s*[,)]|\{[\w\s,]*\}|\))|([\w$]+)\s*=>)/;
const CALL_BY_LITERAL = /\bcall\(\s*(['"])([\w:]+)\1\s*[,)]/g;

/** It reads the function's source, and gives `undefined` wherever that leaves doubt: then any may be called. */
export function namesCalledBy(definition: TemplateFunction): string[] | undefined {
  if (typeof definition === 'function') return [];
  const source = Function.prototype.toString.call(definition.implementation);
  const head = HEAD.exec(source);
  if (!head) return undefined;
  const context = head[1] ?? head[2];
  const body = source.slice(head[0].length);
  const rest = body.replace(CALL_BY_LITERAL, 'known(');
  const isHandedOn = Array.from(rest.matchAll(/([\w$]+)(\.(?=\w))?/g)).some(
    ([, word, dot]) => word === context && !dot,
  );
  if (isHandedOn || /\b(call|arguments|eval|native code)\b/.test(rest)) return undefined;
  return Array.from(body.matchAll(CALL_BY_LITERAL), ([, , name]) => name as string);
}
