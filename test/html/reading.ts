// What parse5 makes of a page, without the text that values may fill.
import { parse } from 'parse5';

export function nodesOf(node) {
  return [node, ...((node.content ?? node).childNodes?.flatMap(nodesOf) ?? [])];
}

/** The elements, the names of their attributes, and the comments. */
export function outlineOf(node) {
  const children = ((node.content ?? node).childNodes ?? []).filter(({ nodeName }) => nodeName !== '#text');
  return `${node.nodeName}[${node.attrs?.map(({ name }) => name) ?? ''}](${children.map(outlineOf)})`;
}

/** A page as a browser reads it with scripts on and off, and as Outlook does, to which conditional comments are markup. */
export function readingsOf(page) {
  const documents = [true, false].map((scriptingEnabled) =>
    parse(page, { scriptingEnabled, sourceCodeLocationInfo: true }),
  );
  const conditional = nodesOf(documents[1]).find(({ data }) => data?.startsWith('[if'));
  if (!conditional) return documents;
  const { startOffset } = conditional.sourceCodeLocation;
  return [
    ...documents,
    parse(`${page.slice(0, startOffset)}<!${page.slice(startOffset + 4)}`, { scriptingEnabled: false }),
  ];
}
