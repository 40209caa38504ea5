// Parses a template that ends at the cursor, and keeps only the blocks around that place.
import type { Ast, Statement } from '../ast/nodes';
import { readTemplate } from '../parser/read';
import type { ReadContext } from '../parser/syntax';
import { TemplateParser } from '../parser/template';
import type { Setup } from './setup';

export interface Outline {
  ast: Ast;
  /** The blocks that are open at the end, outermost first. */
  open: TemplateParser['open'];
}

/** Blocks that are closed bind nothing at the cursor, and would only cost time. */
function keepLast(root: Statement[], open: Outline['open']): Statement[] {
  let outer: Statement[] | undefined = root;
  for (const { node, body, tag } of open) {
    // The parser drops a block whose opening tag is wrong, with all that is in it.
    if (!node && body) outer?.push({ type: 'if', branches: [], otherwise: body, start: tag.start, end: tag.end });
    outer?.splice(0, outer.length - 1);
    outer = body;
  }
  outer?.splice(0, outer.length - 1);
  return root;
}

export function outlineOf(source: string, { options }: Setup): Outline {
  let open: Outline['open'] = [];
  const read = (_: string, context: ReadContext) => {
    // An error takes a stack trace and a scan for its line, and none is wanted.
    const parser = new TemplateParser(source, Object.assign(context, { report: () => undefined }));
    open = parser.open;
    return keepLast(parser.parse(), open);
  };
  return { ast: readTemplate(source, { ...options, syntax: { read } }), open };
}
