// A fast path for a sync body, which must equal `plainDriver.body`. Most of a template is text, and tags that print or
// match a variable, perhaps through a formatter. Those are kept as fields of linked objects and run by one loop: a
// closure for each step would mean more calls, and in a catalog of many messages more memory to fetch.

import type { Expression, Literal, Match, Statement, Variable } from '../../ast/nodes';
import type { Escape } from '../../values/escape';
import { read } from '../../values/read';
import { countNode, withCost } from '../compile/cost';
import type { Scope } from '../compile/scope';
import type { Driver, Emit, Evaluate, Site } from '../compile/site';
import { prepareCall } from '../nodes/call';
import type { Callee } from '../nodes/callee';
import { compileExpression } from '../nodes/expression';
import { matches } from '../nodes/operators';
import { print, recover } from '../nodes/print';
import { compileStatement } from '../nodes/statement';
import { outsideData, slotOf } from '../nodes/variable';
import { charge } from '../run/limits';
import { flat, flush, write, writeEscaped } from '../run/output';
import type { Run } from '../run/run';
import { syncSteps } from './driver';

/** Comparing texts below this length takes no more than a step. */
const SHORT_TEXT = 64;

/** One value of a `match`. The last case has no `constant`, and is its `otherwise`. */
class Case {
  readonly constant: Literal['value'] | undefined;
  next: Case | undefined = undefined;

  constructor(
    constant: Literal['value'] | undefined,
    readonly body: Body | undefined,
  ) {
    // As a property name, a text becomes the engine's one copy of it, which compares by address.
    this.constant = typeof constant === 'string' ? Object.keys({ [constant]: true })[0] : constant;
  }
}

function linked<Item extends { next: Item | undefined }>(items: Item[]): Item | undefined {
  for (let index = 1; index < items.length; index++) (items[index - 1] as Item).next = items[index];
  return items[0];
}

function compileCases({ cases, otherwise }: Match, site: Site): Case | undefined {
  const inner = site.inside();
  const compiled = cases.flatMap(({ values, body: nodes }) => {
    const body = new Body(nodes, inner);
    return values.map((value) => new Case((value as Literal).value, body));
  });
  compiled.push(new Case(undefined, otherwise && new Body(otherwise, inner)));
  return linked(compiled);
}

function choose(first: Case, value: unknown, run: Run): Body | undefined {
  const isSimple = typeof value === 'number' || (typeof value === 'string' && value.length < SHORT_TEXT);
  let candidate = first;
  for (; candidate.next !== undefined; candidate = candidate.next) {
    const { constant } = candidate;
    // Within one type, and against null, `==` converts nothing.
    const isPlain = isSimple && (constant === null || (typeof constant === 'string') === (typeof value === 'string'));
    if (isPlain ? constant === value : matches(run, value, constant)) break;
    charge(run, 1);
  }
  return candidate.body;
}

function isMerging({ mode }: Site): boolean {
  return mode !== 'tagged' && mode !== 'unmerged';
}

/** A statement and the text that follows it. */
class Piece {
  /** The value is this variable of the data, or else comes from `evaluate`. */
  name: string | undefined = undefined;
  evaluate: Evaluate | undefined = undefined;
  formatter: Callee | undefined = undefined;
  escapeText: Escape | undefined = undefined;
  /** The value picks one of these, or else is printed. */
  cases: Case | undefined = undefined;
  /** Set instead of all the above. */
  emit: Emit | undefined = undefined;
  after = '';
  next: Piece | undefined = undefined;
  variable: Variable | undefined = undefined;

  constructor(
    readonly node: Statement,
    site: Site,
  ) {
    if (node.type === 'print' && !node.lambda && !node.raw && isMerging(site) && !site.escapeFor(node)?.value) {
      this.escapeText = site.escapeFor(node);
      this.#fuse(node.value, site);
    } else if (
      node.type === 'match' &&
      node.cases.every(({ values }) => values.every(({ type }) => type === 'literal'))
    ) {
      this.#fuse(node.subject, site);
      this.cases = compileCases(node, site);
    } else {
      this.emit = compileStatement(node, site);
    }
  }

  #fuse(value: Expression, site: Site): void {
    countNode(site);
    this.formatter = value.type === 'call' ? prepareCall(value, site) : undefined;
    if (this.formatter) countNode(site);
    const input = this.formatter?.input ?? value;
    if (input.type === 'variable' && !input.ignoreCase && slotOf(input.name, site) === -1) {
      countNode(site);
      this.name = input.name;
      this.variable = input;
    } else {
      this.evaluate = compileExpression(input, site);
    }
  }
}

export class Body {
  readonly cost: number;
  lead = '';
  readonly first: Piece | undefined;

  constructor(
    nodes: readonly Statement[],
    readonly site: Site,
  ) {
    [this.first, this.cost] = withCost(site, () => this.#compile(nodes));
  }

  #compile(nodes: readonly Statement[]): Piece | undefined {
    const { site } = this;
    const pieces: Piece[] = [];
    countNode(site, 2);
    for (const node of nodes) {
      const last = pieces[pieces.length - 1];
      if (node.type !== 'text') pieces.push(new Piece(node, site));
      else if (last) last.after += flat(node.value);
      else this.lead += flat(node.value);
    }
    site.tally.cost += nodes.length - pieces.length;
    return linked(pieces);
  }

  render(run: Run, scope: Scope): void {
    const { site } = this;
    charge(run, this.cost);
    run.text = run.text ? run.text + this.lead : this.lead;
    for (let piece = this.first; piece !== undefined; piece = piece.next) {
      try {
        let value = piece.name === undefined ? piece.evaluate?.(run, scope) : read(run, run.data, piece.name);
        if (value === undefined && piece.variable) value = outsideData(run, piece.variable, site);
        if (piece.formatter !== undefined) value = piece.formatter.apply(run, value);
        if (piece.emit !== undefined) piece.emit(run, scope);
        else if (piece.cases !== undefined) choose(piece.cases, value, run)?.render(run, scope);
        else if (typeof value !== 'string') print(run, value, piece.node, site, piece.escapeText);
        else if (piece.escapeText !== undefined) writeEscaped(run, value, piece.escapeText);
        else {
          // What `write` does, with one store for the value and the text after it.
          const text = run.text + value;
          if (text.length <= run.mark) {
            run.text = text + piece.after;
            continue;
          }
          write(run, value);
        }
      } catch (thrown) {
        recover(run, thrown, piece.node, site);
      }
      run.text += piece.after;
    }
    if (run.text.length > run.mark) flush(run);
  }
}

export const fusedDriver: Driver = {
  ...syncSteps,
  body(nodes, site) {
    const body = new Body(nodes, site);
    return (run, scope) => body.render(run, scope);
  },
};
