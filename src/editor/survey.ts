// Runs `check`'s typing over a template that holds the probe, and notes what is known there.
import type { Ast, Call, Expression, Include, Statement, Wrap } from '../ast/nodes';
import type { Analysis, Observer, Visit } from '../check/analysis';
import { comparisonsIn } from '../check/comparisons';
import { textIn } from '../check/operands';
import { ruleOf } from '../check/plurals';
import { ANY, type Type } from '../check/schema';
import { Typing } from '../check/typing';
import { walk } from '../check/walk';
import { programFor } from '../engine/compile';
import { type Budget, compileBudget } from '../eval/compile/program';
import { CATEGORIES, pluralCategories } from '../stdlib/intl/plural-rules';
import { PROBE } from './cursor';
import { readLeniently, type Setup } from './setup';

/** What takes named arguments. */
export type Taker = Call | Wrap | Include;

function isProbe(node: Expression): boolean {
  if (node.type === 'variable' || node.type === 'call') return node.name === PROBE;
  return textIn(node.type === 'member' ? node.key : node) === PROBE;
}

/** The plural forms that a call of `plural`, `ordinal` or `pluralForm` picks from. */
export function formsOf(call: Call, locale: string): readonly string[] {
  const rule = ruleOf(call, locale);
  const used = rule && pluralCategories(rule.locale, rule.type);
  return CATEGORIES.filter((category) => !used || used.includes(category));
}

export class Survey extends Typing implements Analysis<Type> {
  readonly observers: readonly Observer<Type>[];
  /** The probe as an expression. */
  found: Visit<Type> | undefined = undefined;
  /** What has the probe as the name of an argument. */
  taker: Taker | undefined = undefined;
  /** The type of what the probe is compared with. */
  compared: Type | undefined = undefined;
  protected readonly source = '';
  private readonly types = new Map<Expression, Type>();

  constructor(
    readonly setup: Setup,
    override readonly budget: Budget,
    readonly load: (() => undefined) | undefined,
  ) {
    super(setup.schema, budget);
    this.observers = [{ expression: (visit) => this.noteVisit(visit), statement: (node) => this.noteHolder(node) }];
  }

  readonly typeOf = (node: Expression | undefined): Type => (node && this.types.get(node)) ?? ANY;

  open(stored: unknown, _name: string | undefined, hint: string | undefined): Ast {
    return readLeniently(typeof stored === 'string' ? stored : '', this.setup, hint);
  }

  protected fault(): void {}

  private noteVisit(visit: Visit<Type>): void {
    const { node, value } = visit;
    const forms = node.type === 'call' && node.name === 'pluralForm' && formsOf(node, this.setup.options.locale);
    this.types.set(node, forms ? this.schemas.typeOf({ enum: forms }) : value);
    if (isProbe(node)) this.found ??= visit;
    this.noteHolder(node);
  }

  private noteHolder(node: Expression | Statement): void {
    if (node.type === 'call' || node.type === 'wrap' || node.type === 'include') {
      const named = node.type === 'include' ? node.args : node.named;
      if (named?.some(({ name }) => name === PROBE)) this.taker = node;
    }
    if (this.found) this.compared ??= comparisonsIn(node, this.typeOf, this).find(([each]) => isProbe(each))?.[1];
  }
}

/** Partials are followed only in another syntax, where a piece of the template may be placed inside one. */
export function surveyOf(ast: Ast, setup: Setup): Survey {
  const budget = compileBudget(programFor(ast, setup.options));
  const survey = new Survey(setup, budget, setup.options.syntax ? undefined : () => undefined);
  walk(budget, survey);
  return survey;
}
