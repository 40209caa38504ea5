// What compiling knows at one place in a template, and what it makes there.

import type { Ast, Expression, Statement } from '../../ast/nodes';
import { type MarkupEscape, PLACER, type Placer } from '../../ast/placing';
import type { Span } from '../../diagnostics/error';
import { ESCAPES, type Escape, html } from '../../values/escape';
import type { Use } from '../../values/read';
import type { Run } from '../run/run';
import type { Budget, Program } from './program';
import type { Binder, Scope } from './scope';

/** Where a statement stands. */
export type Tag = Span & { place?: string };

/** A compiled expression. Under the async driver it may give a promise. */
export type Evaluate = (run: Run, scope: Scope) => unknown;

/** A compiled statement. It writes to the run; what it returns is the driver's business. */
export type Emit = (run: Run, scope: Scope) => unknown;

/**
 * What becomes of a printed value: `text`; `unescaped` text, for a function whose result is escaped; in `parts`, text
 * unless it is an object; a part of its own, if `unmerged`; or if `tagged`, a value for a tag function.
 */
export type Mode = 'text' | 'unescaped' | 'parts' | 'unmerged' | 'tagged';

/**
 * How compiled nodes are put in sequence. The meaning of each node is written once against this; the sync
 * driver just calls, and the async one waits where it must.
 */
export interface Driver {
  /** Tells the drivers' partials apart in a cache. */
  name: string;
  /** How many closures it makes where the sync driver makes one. */
  closuresEach: number;
  expression(node: Expression, site: Site, use?: Use): Evaluate;
  body(nodes: readonly Statement[], site: Site): Emit;
  /** Runs work that may reach the host's code. */
  attempt(run: Run, work: () => unknown): unknown;
  /** The values of a function's arguments. */
  all(operands: readonly Evaluate[], run: Run, scope: Scope): unknown;
  /** The position of the first candidate whose value is accepted, or -1. Later ones are not evaluated. */
  search(candidates: readonly Evaluate[], accept: (value: unknown) => boolean, run: Run, scope: Scope): unknown;
  /** Goes on with the outcome of an expression, or of any method here that gives a value. */
  after<Value>(
    outcome: unknown,
    resume: (value: Value, run: Run, scope: Scope) => unknown,
    run: Run,
    scope: Scope,
  ): unknown;
  /** Visits each index in turn. A failure is one of `node`, and the next index follows if `onError` allows. */
  repeat(run: Run, count: number, visit: (index: number) => unknown, node: Span, site: Site): unknown;
  /** The output of a body: a string, or parts if it holds objects. */
  capture(run: Run, scope: Scope, body: Emit): unknown;
}

/** What all the places of one template or partial add up. */
interface Tally {
  /** The steps of the body being compiled. They are charged at once on entering it. */
  cost: number;
  /** The deepest nesting of blocks so far. */
  deepest: number;
}

/** A place in a template or partial. Without the last three arguments, it is the top. */
export class Site {
  readonly program: Program;
  readonly escapeText: Escape | undefined;
  /** If there is one, it has chosen an escape for each statement. */
  readonly placer: Placer | undefined;

  constructor(
    readonly origin: Ast,
    readonly driver: Driver,
    readonly mode: Mode,
    readonly budget: Budget,
    readonly isPartial: boolean,
    /** Innermost first. */
    readonly binders: readonly Binder[] = [],
    readonly depth = 0,
    readonly tally: Tally = { cost: 0, deepest: 0 },
  ) {
    const { program } = budget;
    this.program = program;
    // A stored partial may be of a syntax that escapes, though the template is not.
    const escaping =
      mode === 'text' && (program.options.escape ?? origin.defaults?.escape ?? program.ast.defaults?.escape);
    this.placer = typeof escaping === 'object' ? (escaping as MarkupEscape)[PLACER] : undefined;
    this.escapeText =
      typeof escaping === 'string' ? ESCAPES[escaping] : this.placer ? html : (escaping as Escape) || undefined;
    tally.deepest = Math.max(tally.deepest, depth);
  }

  escapeFor({ place }: Tag): Escape | undefined {
    return (place && this.placer?.escapeAt(place)) || this.escapeText;
  }

  /** The place of a block's body. */
  inside(binder?: Binder, mode = this.mode): Site {
    const binders = binder ? [binder, ...this.binders] : this.binders;
    return new Site(this.origin, this.driver, mode, this.budget, this.isPartial, binders, this.depth + 1, this.tally);
  }
}
