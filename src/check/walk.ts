import type { Ast, Each, Include, Match, Section, Statement } from '../ast/nodes';
import { locate } from '../diagnostics/position';
import type { Budget } from '../eval/compile/program';
import { charge, exceed } from '../eval/run/limits';
import { within } from '../eval/run/run';
import { isThenable } from '../values/kinds';
import { textSize } from '../values/size';
import type { Analysis } from './analysis';
import { ExpressionWalk, type Scope, STEPS_PER_NODE } from './expressions';
import { pluralFormOf } from './plurals';

const OPEN_STEPS = 200;

/** What a record of partials has under a name. No loader is called, and no promise is waited for. */
function storedPartial(partials: object | undefined, name: string): unknown {
  if (partials instanceof Map) return partials.get(name);
  return partials && Object.hasOwn(partials, name) ? (partials as Record<string, unknown>)[name] : undefined;
}

class Walk<Value> {
  private readonly expressions: ExpressionWalk<Value>;
  private readonly opened = new Map<string, Ast>();
  /** The partials being walked, so that one which includes itself is read once. */
  private readonly active = new Set<string>();
  /** The partials walked in each scope. A second time would tell nothing new, and could double at each level. */
  private readonly walked = new Map<Scope<Value> | undefined, Set<Ast>>();
  private current: Ast;

  constructor(
    private readonly analysis: Analysis<Value>,
    private readonly budget: Budget,
  ) {
    this.expressions = new ExpressionWalk(analysis, budget);
    this.current = budget.program.ast;
  }

  body(nodes: readonly Statement[] = []): void {
    for (const node of nodes) this.statement(node);
  }

  private statement(node: Statement): void {
    const { expressions } = this;
    charge(this.budget, STEPS_PER_NODE);
    switch (node.type) {
      case 'print':
        expressions.use(node.value, ['printed']);
        break;
      case 'if':
        expressions.branch(() => {
          for (const { test, body } of node.branches) {
            expressions.test(test);
            this.body(body);
          }
          this.body(node.otherwise);
        });
        break;
      case 'match':
        this.match(node);
        break;
      case 'each':
        this.each(node);
        break;
      case 'let':
        this.bound(node.body, new Map([[node.name, expressions.value(node.value)]]));
        break;
      case 'wrap':
        expressions.wrap(node);
        this.body(node.body);
        break;
      case 'section':
        this.section(node);
        break;
      case 'include':
        this.include(node);
        break;
      case 'embed':
        this.partial(node.source, undefined, node.hint);
    }
  }

  private bound(body: readonly Statement[], names: ReadonlyMap<string, Value>, section?: Value): void {
    const { expressions } = this;
    const parent = expressions.scope;
    expressions.scope = { parent, names, section };
    this.body(body);
    this.walked.delete(expressions.scope);
    expressions.scope = parent;
  }

  private match(node: Match): void {
    const { expressions } = this;
    expressions.picking(!!pluralFormOf(node.otherwise?.[0]), () => expressions.use(node.subject));
    this.analysis.match?.(node);
    expressions.branch(() => {
      for (const { values, body } of node.cases) {
        for (const value of values) expressions.use(value);
        // A tag with the span of the match is a reader's way to apply `missing`. Nobody wrote it.
        this.body(body.filter(({ type, start, end }) => type !== 'print' || start !== node.start || end !== node.end));
      }
      this.body(node.otherwise);
    });
  }

  private each(node: Each): void {
    const { analysis, expressions } = this;
    const list = expressions.use(node.list, ['list', 'object'], '#each');
    const names = new Map([['loop', analysis.made('loop')]]);
    if (node.index) names.set(node.index, analysis.made('text'));
    this.bound(node.body, names.set(node.item, analysis.item(list, false)));
    expressions.branch(() => this.body(node.otherwise));
  }

  private section({ value, body, inverted }: Section): void {
    const { analysis, expressions } = this;
    const subject = expressions.test(value);
    expressions.branch(() => {
      if (inverted) this.body(body);
      else this.bound(body, new Map([['@loop', analysis.made('loop')]]), analysis.item(subject, true));
    });
  }

  private include(node: Include): void {
    const { partials } = this.budget.program.options;
    this.expressions.use(node.name, ['text']);
    const name = node.name.type === 'literal' && typeof partials !== 'function' ? String(node.name.value) : undefined;
    const stored = name === undefined ? undefined : (this.stored(name, node) ?? undefined);
    if (name === undefined || stored === undefined) this.analysis.skip?.(node, name);
    else if (isThenable(stored) || typeof stored === 'function') this.analysis.skip?.(node, undefined);
    else this.partial(stored, name, node.hint);
  }

  private stored(name: string, node: Include): unknown {
    const { load } = this.analysis;
    try {
      return load ? load(name) : storedPartial(this.budget.program.options.partials, name);
    } catch (thrown) {
      throw locate(thrown, this.current, node);
    }
  }

  private partial(stored: unknown, name: string | undefined, hint: string | undefined): void {
    const { analysis, budget, active, current } = this;
    const label = name === undefined ? `=${stored}` : `>${name}`;
    const key = `${label.length} ${label}${hint ?? ''}`;
    charge(budget, textSize(key));
    if (active.has(label)) return;
    if (active.size >= budget.program.options.limits.depth) exceed(budget, 'depth');
    let ast = this.opened.get(key);
    if (!ast) {
      charge(budget, OPEN_STEPS + 4 * textSize(stored));
      ast = analysis.open(stored, name, hint);
      this.opened.set(key, ast);
    }
    const walked = this.walked.get(this.expressions.scope) ?? new Set();
    if (walked.has(ast)) return;
    this.walked.set(this.expressions.scope, walked.add(ast));

    active.add(label);
    this.enter(ast);
    this.body(ast.body);
    this.enter(current);
    active.delete(label);
  }

  private enter(ast: Ast): void {
    this.current = ast;
    this.analysis.enter?.(ast);
  }
}

/** Walks the budget's template, and the partials that it names, without running any of it. May throw `limit`. */
export function walk<Value>(budget: Budget, analysis: Analysis<Value>): void {
  within(budget, () => new Walk(analysis, budget).body(budget.program.ast.body));
}
