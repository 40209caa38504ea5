// Walks a template's statements, and those of the partials that it names.
import type { Ast, Each, Embed, If, Include, Match, Section, Statement } from '../ast/nodes';
import { locate } from '../diagnostics/position';
import type { Budget } from '../eval/compile/program';
import { charge, exceed } from '../eval/run/limits';
import { within } from '../eval/run/run';
import { isThenable } from '../values/kinds';
import { textSize } from '../values/size';
import type { Analysis, Binding, Scope } from './analysis';
import { ExpressionWalk, STEPS_PER_NODE } from './expressions';
import { isNull, textIn } from './operands';
import { pluralFormOf } from './plurals';
import { bindingsIn } from './scopes';

const OPEN_STEPS = 200;

/** What a record of partials has under a name. No loader is called, and no promise is waited for. */
export function storedPartial(partials: object | undefined, name: string): unknown {
  if (partials instanceof Map) return partials.get(name);
  const isRecord = typeof partials === 'object' && Object.hasOwn(partials, name);
  return isRecord ? (partials as Record<string, unknown>)[name] : undefined;
}

class Walk<Value> {
  private readonly expressions: ExpressionWalk<Value>;
  private readonly opened = new Map<string, Ast>();
  /** The partials being walked, so that one which includes itself is read once. */
  private readonly active = new Set<string>();
  /** The partials walked in each scope. A second time would tell nothing new, and could double at each level. */
  private readonly walked = new Map<Scope<Value> | undefined, Set<readonly Statement[]>>();
  private current: Ast;
  /** The tag whose body an `@body` would place. */
  private layout: Include | undefined = undefined;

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
    let named: Binding<Value> | undefined;
    charge(this.budget, STEPS_PER_NODE);
    expressions.parent = node;
    switch (node.type) {
      case 'print':
        expressions.use(node.value, ['printed']);
        break;
      case 'if':
        expressions.branch(() => this.branches(node));
        break;
      case 'match':
        this.match(node);
        break;
      case 'each':
        this.each(node);
        break;
      case 'let':
        named = { value: expressions.value(node.value), from: node.value };
        this.bound(new Map([[node.name, named]]), () => this.body(node.body));
        break;
      case 'wrap':
        expressions.calls.wrap(node);
        this.body(node.body);
        break;
      case 'section':
        this.section(node);
        break;
      case 'include':
        this.include(node);
        break;
      case 'embed':
        this.partial(node.source, undefined, node);
    }
    for (const observer of this.analysis.observers ?? []) observer.statement?.(node, named);
  }

  private bound(names: Scope<Value>['names'], walk: () => void, section?: Value): void {
    const { expressions } = this;
    const inside = () => {
      walk();
      this.walked.delete(expressions.scope);
    };
    expressions.binding(names, inside, section);
  }

  private branches(node: If): void {
    const { expressions } = this;
    const endings = node.branches.map(({ test, body }) => {
      expressions.parent = node;
      expressions.test(test);
      expressions.given(test, true, () => this.body(body));
      return expressions.assume(test, false);
    });
    this.body(node.otherwise);
    for (const end of endings) end();
  }

  private match(node: Match): void {
    const { expressions } = this;
    const { subject, cases, otherwise } = node;
    expressions.picking(!!pluralFormOf(otherwise?.[0]), () => expressions.use(subject));
    this.analysis.match?.(node);
    // A tag with the span of the match is a reader's way to apply `missing`. Nobody wrote it.
    const isWritten = ({ type, start, end }: Statement) => type !== 'print' || start !== node.start || end !== node.end;
    expressions.branch(() => {
      for (const { values, body } of cases) {
        expressions.parent = node;
        for (const value of values) expressions.use(value);
        expressions.given(subject, !values.some(isNull), () => this.body(body.filter(isWritten)));
      }
      const isPresent = cases.some(({ values }) => values.some(isNull));
      expressions.given(subject, isPresent, () => this.body(otherwise));
    });
  }

  private each(node: Each): void {
    const { analysis, expressions } = this;
    const list = expressions.use(node.list, ['list', 'object'], '#each');
    const names = new Map<string, Binding<Value>>([['loop', { value: analysis.made('loop') }]]);
    if (node.index) names.set(node.index, { value: analysis.key(list) });
    names.set(node.item, { value: analysis.item(list, false), from: node.list, isItem: true });
    expressions.given(node.list, true, () => this.bound(names, () => this.body(node.body)));
    expressions.branch(() => this.body(node.otherwise));
  }

  private section({ value, body, inverted }: Section): void {
    const { analysis, expressions } = this;
    const subject = expressions.test(value);
    const walk = () => expressions.given(value, !inverted, () => this.body(body));
    expressions.branch(() => {
      if (inverted) walk();
      else this.bound(new Map([['@loop', { value: analysis.made('loop') }]]), walk, analysis.item(subject, true));
    });
  }

  private include(node: Include): void {
    const { expressions, layout } = this;
    expressions.use(node.name, ['text']);
    const names = new Map(
      node.args?.map(({ name, value }) => [name, { value: expressions.value(value), from: value }]),
    );
    if (layout && textIn(node.name) === '@body') {
      this.analysis.placeBody?.(node, layout);
      return;
    }
    // The body has the caller's variables wherever the layout places it, so it is walked here, once.
    this.body(node.body);
    if (node.body) this.layout = node;
    if (names.size || node.body) this.bound(names, () => this.follow(node));
    else this.follow(node);
    this.layout = layout;
  }

  private follow(node: Include): void {
    const { partials } = this.budget.program.options;
    const name = node.name.type === 'literal' && typeof partials !== 'function' ? String(node.name.value) : undefined;
    const stored = name === undefined ? undefined : (this.stored(name, node) ?? undefined);
    if (stored !== undefined && !isThenable(stored) && typeof stored !== 'function') {
      this.partial(stored, name, node);
      return;
    }
    // A layout that is checked alone is given its body later.
    const isBody = textIn(node.name) === '@body' && !this.active.size;
    if (!isBody) this.mayReadAll();
    this.analysis.skip?.(node, stored === undefined && !isBody ? name : undefined);
  }

  /** What comes here cannot be followed, and sees every name. */
  private mayReadAll(): void {
    for (const binding of bindingsIn(this.expressions.scope, this.budget).values()) binding.isRead = true;
  }

  private stored(name: string, node: Include): unknown {
    const { load } = this.analysis;
    try {
      return load ? load(name) : storedPartial(this.budget.program.options.partials, name);
    } catch (thrown) {
      throw locate(thrown, this.current, node);
    }
  }

  private partial(stored: unknown, name: string | undefined, opener: Include | Embed): void {
    const { analysis, budget, active, current } = this;
    const { hint } = opener;
    const label = name === undefined ? `=${stored}` : `>${name}`;
    const key = `${label.length} ${label}${hint ?? ''}`;
    charge(budget, textSize(key));
    if (active.has(label)) {
      this.mayReadAll();
      return;
    }
    if (active.size >= budget.program.options.limits.depth) exceed(budget, 'depth');
    let ast = this.opened.get(key);
    if (!ast) {
      charge(budget, OPEN_STEPS + 4 * textSize(stored));
      ast = analysis.open(stored, name, hint);
      this.opened.set(key, ast);
    }
    const statements = analysis.place?.(ast, opener) ?? ast.body;
    const walked = this.walked.get(this.expressions.scope) ?? new Set();
    if (walked.has(statements)) return;
    this.walked.set(this.expressions.scope, walked.add(statements));

    active.add(label);
    this.enter(ast);
    this.body(statements);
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
  const { ast } = budget.program;
  within(budget, () => new Walk(analysis, budget).body(analysis.place?.(ast, undefined) ?? ast.body));
}
