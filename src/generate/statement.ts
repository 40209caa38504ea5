// Each statement, as an expression that gives its text.
import type { Statement } from '../ast/nodes';
import { MARK } from '../compiled/output';
import { locate } from '../diagnostics/position';
import { writeEach, writeIf, writeLet, writeMatch, writeSection } from './blocks';
import { arrow, type Code, call, joined, text } from './code';
import { writeInclude } from './include';
import { partialOf } from './partials';
import { writePrint } from './print';
import { runWithLocals, type Scope, type WriteBody } from './scope';
import { writeWrap } from './wrap';

function writeStatement(node: Statement, scope: Scope): Code {
  switch (node.type) {
    case 'text':
      return node.value.includes(MARK)
        ? call(scope.module.rule('verbatim'), 'run', text(node.value))
        : text(node.value);
    case 'print':
      return writePrint(node, scope);
    case 'if':
      return writeIf(node, scope, writeBody);
    case 'match':
      return writeMatch(node, scope, writeBody);
    case 'each':
      return writeEach(node, scope, writeBody);
    case 'let':
      return writeLet(node, scope, writeBody);
    case 'section':
      return writeSection(node, scope, writeBody);
    case 'wrap':
      return writeWrap(node, scope, writeBody);
    case 'include':
      return writeInclude(node, scope, writeBody);
    case 'embed':
      return call(partialOf(node.source, undefined, node, scope, writeBody).name, runWithLocals(scope));
  }
}

export const writeBody: WriteBody = (nodes, scope) =>
  joined(
    nodes.map((node) => {
      try {
        const code = writeStatement(node, scope);
        return scope.placed.has(node)
          ? call(scope.module.rule('placed'), 'run', `${node.start}`, arrow([], code))
          : code;
      } catch (thrown) {
        throw locate(thrown, scope.site.origin, node);
      }
    }),
  );
