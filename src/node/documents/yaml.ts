import { isNode, type Node, parseDocument, visit } from 'yaml';
import type { TemplateError } from '../../diagnostics/error';
import { errorAt } from '../../diagnostics/position';
import { fileError } from '../errors';
import { type DataDocument, NO_BREAK_SPACE } from './document';
import { asWritten } from './numbers';

/** Where the library's words are about its own API, or do not say what to do. */
const REASONS: Readonly<Record<string, string>> = {
  MULTIPLE_DOCS: 'The file holds several YAML documents. Keep one in each file.',
  NON_STRING_KEY: 'A key must be text. Put a value that starts with "{" in quotes.',
  DUPLICATE_KEY: 'This key is repeated. Remove one.',
  TAB_AS_INDENT: 'YAML cannot be indented with tabs. Use spaces.',
  BLOCK_AS_IMPLICIT_KEY: 'A key cannot start here. Check the indentation, and put text that holds ": " in quotes.',
};

/** Reads YAML so that no value turns into something that prints differently. */
export function parseYaml(source: string, file: string): DataDocument {
  const faultAt = (start: number, end: number, reason: string, cause?: unknown) =>
    errorAt({ source, name: file }, { start, end }, 'syntax', reason, { cause });
  // The core schema has no dates, and `no` is text, even under a "%YAML 1.1" line.
  const document = parseDocument(source, { schema: 'core', merge: true, stringKeys: true, prettyErrors: false });
  const fault = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (fault && source.slice(...fault.pos).includes(':\u00a0')) throw faultAt(...fault.pos, NO_BREAK_SPACE, fault);
  if (fault) throw faultAt(...fault.pos, REASONS[fault.code] ?? `This is not valid YAML. ${fault.message}.`, fault);
  const anchors = new Map<string | undefined, Node>();
  let circle: TemplateError | undefined;
  visit(document, {
    Alias(_key, { source: name, range }, parents) {
      const refusal = (reason: string) => faultAt(range?.[0] ?? 0, range?.[1] ?? 0, reason);
      const anchored = anchors.get(name);
      if (!anchored) throw refusal(`There is no anchor "&${name}" above. Put text that starts with "*" in quotes.`);
      if (!parents.includes(anchored)) return;
      circle ??= refusal(`This alias lies inside its own anchor "&${name}", so the data has no end. Remove it.`);
    },
    Collection(_key, node) {
      anchors.set(node.anchor, node);
    },
    Scalar(role, node) {
      // To YAML it is a letter, so an indented key would land at the top level.
      const isMisread = role === 'key' && node.type === 'PLAIN' && /^-?\u00a0|\u00a0$/.test(node.source as string);
      if (isMisread) throw faultAt(node.range?.[0] ?? 0, node.range?.[1] ?? 0, NO_BREAK_SPACE);
      anchors.set(node.anchor, node);
      if (typeof node.value === 'number' && !node.tag) node.value = asWritten(node.source as string);
    },
  });
  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: 10_000 });
  } catch (cause) {
    throw circle ?? fileError(file, 'syntax', `This is not valid YAML. ${(cause as Error).message}.`, { cause });
  }
  return {
    file,
    source,
    value,
    circle,
    spanOf(path) {
      const node = document.getIn(path, true);
      return isNode(node) && node.range ? { start: node.range[0], end: node.range[1] } : undefined;
    },
  };
}
