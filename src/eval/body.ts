import type { Statement, Variable } from '../parser/ast';
import { charge } from './limits';
import { flush, writeEscaped } from './output';
import { print, recover } from './print';
import { countNode, withCost } from './program';
import { lookUpData, slotOf } from './scope';
import type { Emit, Evaluate, Site } from './site';
import { compileStatement, printedValue } from './statement';

/** A statement and the text that follows it. One of `variable`, `value` and `emit` is set. */
interface Piece {
  node: Statement;
  /** Prints a variable of the data, with no closure between. */
  variable: Variable | undefined;
  /** Prints this value. */
  value: Evaluate | undefined;
  emit: Emit | undefined;
  after: string;
}

function compilePiece(node: Statement, site: Site): Piece {
  const piece: Piece = { node, variable: undefined, value: undefined, emit: undefined, after: '' };
  if (node.type !== 'print' || node.lambda || node.raw || site.mode === 'tagged') {
    piece.emit = compileStatement(node, site);
    return piece;
  }
  countNode(site);
  if (node.value.type === 'variable' && slotOf(node.value.name, site) === -1) {
    countNode(site);
    piece.variable = node.value;
  } else {
    piece.value = printedValue(node, site);
  }
  return piece;
}

/**
 * Compiles a body for the sync outputs. Most of a template is text and tags that give strings, so those are
 * joined right here; any other value goes to `print`, which has the rules.
 */
export function compileBody(nodes: readonly Statement[], site: Site): Emit {
  const { escapeText } = site;
  const pieces: Piece[] = [];
  let lead = '';
  const cost = withCost(site, () => {
    countNode(site, 2);
    for (const node of nodes) {
      const last = pieces[pieces.length - 1];
      if (node.type !== 'text') pieces.push(compilePiece(node, site));
      else if (last) last.after += node.value;
      else lead += node.value;
      if (node.type === 'text') site.unit.cost += 1;
    }
  })[1];

  return (run, scope) => {
    charge(run, cost);
    run.text += lead;
    for (let index = 0; index < pieces.length; index++) {
      const { node, variable, value, emit, after } = pieces[index] as Piece;
      try {
        if (emit) {
          emit(run, scope);
        } else {
          const found = value ? value(run, scope) : lookUpData(run, variable as Variable, site);
          if (typeof found !== 'string') print(run, found, node, site, escapeText);
          else if (escapeText) writeEscaped(run, found, escapeText);
          else run.text += found;
        }
        run.text += after;
        if (run.text.length > run.mark) flush(run);
      } catch (thrown) {
        recover(run, thrown, node, site);
        run.text += after;
      }
    }
    if (run.text.length > run.mark) flush(run);
  };
}
