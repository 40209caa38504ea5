import { isObject } from '../values/kinds';
import type { Ast, Statement } from './nodes';

function isOfVersion2(node: unknown): boolean {
  if (!isObject(node)) return false;
  const { type, args, body } = node as Record<string, unknown>;
  return type === 'arrow' || (type === 'include' && !!(args || body)) || Object.values(node).some(isOfVersion2);
}

/** The oldest format that can hold these statements, so that an older `load` refuses only what it must. */
export function versionOf(body: readonly Statement[]): Ast['version'] {
  return isOfVersion2(body) ? 2 : 1;
}
