import type { Arrow, Binary, Call, Expression, Logical, Statement, Variable, Wrap } from '../ast/nodes';
import type { Budget } from '../eval/compile/program';
import { charge } from '../eval/run/limits';
import type { Signature } from '../values/contract';
import { textSize } from '../values/size';
import { findFunction, traitsOf } from '../values/tables';
import type { Analysis, Binding, Scope, Wanted } from './analysis';
import { keyAdvice } from './keys';
import { isNull, isTested } from './operands';
import { bindingOf, sectionsOf } from './scopes';
import {
  flowOf,
  hidesCount,
  itemKeyOf,
  needsEveryItem,
  resultOf,
  signatureFor,
  wantedAt,
  wantedOfItems,
  yieldsBody,
} from './standard';

/** A little less than compiling pays, so that whatever compiles can be walked. */
export const STEPS_PER_NODE = 10;

/** Follows values through expressions, and tells an analysis what becomes of each. */
export class ExpressionWalk<Value> {
  scope: Scope<Value> | undefined = undefined;
  /** What the next expression is part of. */
  parent!: Expression | Statement;
  private isConditional = false;
  private picksForm = false;

  constructor(
    private readonly analysis: Analysis<Value>,
    private readonly budget: Budget,
  ) {}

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

  private visit(node: Expression, walk: () => Value, binding?: Binding<Value>): Value {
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
        return this.call(node);
      case 'arrow':
        // Only the function knows what it will pass, and what it does with the result.
        this.use(node.body, ['any'], '', analysis.guarded(this.results(node, { value: analysis.made('any') })));
        return analysis.made('any');
    }
  }

  /** The arguments of a block whose body is piped, and the data's function if that may take it. */
  wrap(node: Wrap): void {
    const { analysis, budget, scope } = this;
    const { options } = budget.program;
    const { name, start, end, tag } = node;
    const isOptional = !tag && yieldsBody(options, name);
    if (!tag && !isOptional && findFunction(options, name)) {
      this.arguments(node, this.signatureOf(node));
      return;
    }
    const callee: Variable = { type: 'variable', name, start, end };
    const binding = this.bound(name);
    const wrapper = binding
      ? binding.value
      : analysis.name(callee, sectionsOf(scope, budget), { scope, calledBy: node });
    if (!isOptional) this.use(callee, ['function'], name, wrapper);
    else if (!binding) this.use(callee, ['function'], name, analysis.guarded(wrapper));
    this.arguments(node, undefined);
  }

  /** A side of a ternary. Its value is used further out, where it is no longer known to be in a branch. */
  private chosen(node: Expression, test: Expression, outcome: boolean): Value {
    const value = this.given(test, outcome, () => this.value(node));
    const isSure = test.type === 'variable' && rootOf(node) === test.name;
    return isSure ? this.analysis.guarded(value) : value;
  }

  private bound(name: string): Binding<Value> | undefined {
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

  private signatureOf(node: Call | Wrap): Signature | undefined {
    return this.analysis.call?.(node) === false ? undefined : signatureFor(this.budget.program.options, node.name);
  }

  /** What an item expression gives for an item. */
  private results({ item, index, body }: Arrow, binding: Binding<Value>): Value {
    const names = new Map([[item, binding]]);
    if (index) names.set(index, { value: this.analysis.made('number') });
    return this.binding(names, () => this.value(body));
  }

  /** An item expression of a standard list function. Its value is what it gives for each item. */
  private eachItem(arrow: Arrow, { name, args: [from] }: Call, list: Value, wanted: readonly Wanted[]): Value {
    const { analysis } = this;
    return this.visit(arrow, () => {
      const result = this.results(arrow, { value: analysis.item(list, false), from, isItem: true });
      // What `map` gives is used further on.
      if (name !== 'map') this.use(arrow.body, wanted, name, needsEveryItem(name) ? result : analysis.guarded(result));
      return result;
    });
  }

  private arguments(node: Call | Wrap, signature: Signature | undefined): Value[] {
    const { analysis } = this;
    const { name, args, named = [] } = node;
    const values: Value[] = [];
    const walk = (argument: Expression, index: number) => {
      const ofItems = argument.type === 'arrow' && index > 0 && signature && wantedOfItems(name);
      if (ofItems && node.type === 'call') return this.eachItem(argument, node, values[0] as Value, ofItems);
      const given = this.value(argument);
      const isGuarded = signature?.missing && index === 0 && name !== 'required';
      const wanted = signature && wantedAt(name, signature, index + Number(node.type === 'wrap'));
      return this.use(argument, wanted, name, isGuarded ? analysis.guarded(given) : given);
    };
    for (const [index, argument] of args.entries())
      values.push(this.picking(index === 0 && hidesCount(node), () => walk(argument, index)));
    for (const { name: option, value } of named) {
      if (value.type !== 'arrow' || name !== 'list' || option !== 'more') this.use(value);
      else this.visit(value, () => this.leftOver(value));
    }
    return values;
  }

  /** The `more` of `list`, which is told how many items are left. */
  private leftOver(arrow: Arrow): Value {
    return this.use(arrow.body, ['printed'], '', this.results(arrow, { value: this.analysis.made('number') }));
  }

  /** What a list function reads of each item under a constant key, which may be a dotted path. */
  private keyed(node: Call, list: Value, key: string): Value {
    const { analysis } = this;
    const keyNode = node.args[1] as Expression;
    const item = analysis.item(list, false);
    const isDeclared = analysis.declares?.(item, key);
    const isOdd = !!keyAdvice(node.name, key);
    // That earns a warning of its own.
    if (isOdd && isDeclared === false) return analysis.made('any');
    charge(this.budget, key.length);
    const path = isDeclared || isOdd ? [key] : key.split('.');
    const value = path.reduce((holder, each) => analysis.member(holder, each, keyNode), item);
    this.use(keyNode, ['any'], '', analysis.guarded(value));
    return value;
  }

  private call(node: Call): Value {
    const { analysis } = this;
    const signature = this.signatureOf(node);
    const [input, second] = this.arguments(node, signature);
    if (!signature) return analysis.made('any');
    if (input === undefined) return analysis.made(resultOf(node, signature));
    const key = itemKeyOf(node);
    const byItem = node.args[1]?.type === 'arrow' ? (second as Value) : analysis.made('any');
    const picked = key === undefined ? byItem : this.keyed(node, input, key);
    switch (flowOf(node.name)) {
      case 'same':
        return input;
      case 'item':
        return analysis.item(input, false);
      case 'keys':
        return analysis.collection(analysis.key(input));
      case 'values':
        return analysis.collection(analysis.item(input, false));
      case 'picks':
        return analysis.collection(picked);
      case 'groups':
        return analysis.collection(input, picked);
      case 'fallback':
        return second === undefined ? input : analysis.either(input, second);
      default:
        return analysis.made(resultOf(node, signature));
    }
  }
}

function rootOf(node: Expression): string | undefined {
  if (node.type === 'member') return rootOf(node.object);
  return node.type === 'variable' ? node.name : undefined;
}
