import type { Binary, Expression, Logical, Statement } from '../ast/nodes';
import type { Budget } from '../eval/compile/program';
import { charge } from '../eval/run/limits';
import { textSize } from '../values/size';
import { findFunction, traitsOf } from '../values/tables';
import type { Analysis, Binding, Scope, Wanted } from './analysis';
import { CallWalk, type OperandWalk } from './calls';
import { isNull, isTested } from './operands';
import { bindingOf, sectionsOf } from './scopes';

/** A little less than compiling pays, so that whatever compiles can be walked. */
export const STEPS_PER_NODE = 10;

/** Follows values through expressions, and tells an analysis what becomes of each. */
export class ExpressionWalk<Value> implements OperandWalk<Value> {
  readonly calls: CallWalk<Value>;
  scope: Scope<Value> | undefined = undefined;
  /** What the next expression is part of. */
  parent!: Expression | Statement;
  private isConditional = false;
  private picksForm = false;

  constructor(
    private readonly analysis: Analysis<Value>,
    private readonly budget: Budget,
  ) {
    this.calls = new CallWalk(this, analysis, budget);
  }

  /** Walks what only some renders reach. */
  branch<Result>(walk: () => Result): Result {
    const outer = this.isConditional;
    this.isConditional = true;
    const result = walk();
    this.isConditional = outer;
    return result;
  }

  /** Tells the observers that a test had this outcome. Gives the function that ends the stretch where it did. */
  assume(test: Expression, outcome: boolean): () => void {
    const endings = this.analysis.observers?.map((observer) => observer.assume?.(test, outcome)) ?? [];
    return () => {
      for (const end of endings) end?.();
    };
  }

  /** Walks what is reached only if a test has this outcome. */
  given<Result>(test: Expression, outcome: boolean, walk: () => Result): Result {
    const end = this.assume(test, outcome);
    const result = walk();
    end();
    return result;
  }

  /** Walks with further names. */
  binding<Result>(names: Scope<Value>['names'], walk: () => Result, section?: Value): Result {
    const parent = this.scope;
    this.scope = { parent, names, section };
    const result = walk();
    this.scope = parent;
    return result;
  }

  /** Walks an expression that may do nothing but pick a plural form. */
  picking<Result>(picksForm: boolean, walk: () => Result): Result {
    const outer = this.picksForm;
    this.picksForm ||= picksForm;
    const result = walk();
    this.picksForm = outer;
    return result;
  }

  use(node: Expression, wanted: readonly Wanted[] = ['any'], by = '', value = this.value(node)): Value {
    this.analysis.use(value, { wanted, by, isConditional: this.isConditional, picksForm: this.picksForm }, node);
    return value;
  }

  /** Uses a value that may be missing. */
  test(node: Expression): Value {
    const value = this.value(node);
    this.use(node, ['any'], '', this.analysis.guarded(value));
    return value;
  }

  value(node: Expression): Value {
    const binding = node.type === 'variable' ? this.bound(node.name) : undefined;
    const { parent } = this;
    return this.visit(node, () => (binding ? binding.value : this.meaning(node, parent)), binding);
  }

  /** Walks a node in a given way, and tells the observers. */
  visit(node: Expression, walk: () => Value, binding?: Binding<Value>): Value {
    const { parent, scope } = this;
    charge(this.budget, STEPS_PER_NODE);
    this.parent = node;
    const value = walk();
    this.parent = parent;
    for (const observer of this.analysis.observers ?? [])
      observer.expression?.({ node, parent, value, scope, binding });
    return value;
  }

  private meaning(node: Expression, parent: Expression | Statement): Value {
    const { analysis, scope } = this;
    switch (node.type) {
      case 'literal':
        return analysis.made('any', node.value);
      case 'this':
        return sectionsOf(scope, this.budget)[0] ?? analysis.data;
      case 'variable':
        return analysis.name(node, sectionsOf(scope, this.budget), { scope, isTested: isTested(node, parent) });
      case 'member': {
        const object = this.value(node.object);
        const key = node.key.type === 'literal' ? String(node.key.value) : undefined;
        if (key === undefined) this.use(node.key, ['text'], '[]');
        charge(this.budget, textSize(key));
        return analysis.member(object, key, node);
      }
      case 'list':
        for (const item of node.items) this.use(item);
        return analysis.made('list');
      case 'join':
        for (const item of node.items) this.use(item, ['text']);
        return analysis.made('text');
      case 'unary':
        if (node.operator === '!') this.test(node.operand);
        else this.use(node.operand, ['number'], '-');
        return analysis.made(node.operator === '!' ? 'boolean' : 'number');
      case 'binary':
        return this.binary(node);
      case 'logical':
        return this.logical(node);
      case 'conditional':
        this.test(node.test);
        return this.branch(() =>
          analysis.either(this.chosen(node.consequent, node.test, true), this.chosen(node.alternate, node.test, false)),
        );
      case 'call':
        return this.calls.call(node);
      case 'arrow':
        return this.calls.opaque(node);
    }
  }

  /** A side of a ternary. Its value is used further out, where it is no longer known to be in a branch. */
  private chosen(node: Expression, test: Expression, outcome: boolean): Value {
    const value = this.given(test, outcome, () => this.value(node));
    const isSure = test.type === 'variable' && rootOf(node) === test.name;
    return isSure ? this.analysis.guarded(value) : value;
  }

  /** What a block binds a name to, which counts as read from now on. */
  bound(name: string): Binding<Value> | undefined {
    const binding = bindingOf(this.scope, name, this.budget);
    if (binding) binding.isRead = true;
    return binding;
  }

  private binary({ operator, left, right }: Binary): Value {
    if ('+-*/%'.includes(operator)) {
      for (const side of [left, right]) this.use(side, ['number'], operator);
      return this.analysis.made('number');
    }
    if (operator === 'in') {
      this.use(left);
      this.use(right, ['list', 'object', 'string'], operator);
    } else if (operator[0] === '<' || operator[0] === '>') {
      for (const side of [left, right]) this.use(side, ['number', 'date', 'string'], operator);
    } else if (isNull(right)) {
      this.test(left);
    } else {
      for (const side of [left, right]) this.use(side);
    }
    return this.analysis.made('boolean');
  }

  private logical({ operator, left, right }: Logical): Value {
    const { analysis } = this;
    const second = () => this.given(left, operator === '&&', () => this.value(right));
    if (operator === '&&') {
      this.test(left);
      return analysis.either(analysis.made('any'), analysis.guarded(this.branch(second)));
    }
    // A reader's own way to look the name up finds what the name does.
    if (left.type === 'call' && traitsOf(findFunction(this.budget.program.options, left.name))?.looksUp)
      return this.value(right);
    // Both sides cover the same text only if a reader made them of one name.
    if (left.end === right.end && right.type !== 'literal') return analysis.readings(() => this.value(left), second);
    return analysis.either(analysis.guarded(this.value(left)), this.branch(second));
  }
}

function rootOf(node: Expression): string | undefined {
  if (node.type === 'member') return rootOf(node.object);
  return node.type === 'variable' ? node.name : undefined;
}
