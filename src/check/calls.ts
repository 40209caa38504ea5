import type { Arrow, Call, Expression, Variable, Wrap } from '../ast/nodes';
import type { Budget } from '../eval/compile/program';
import { charge } from '../eval/run/limits';
import type { Signature } from '../values/contract';
import { findFunction } from '../values/tables';
import type { Analysis, Binding, Scope, Wanted } from './analysis';
import { keyAdvice } from './keys';
import { sectionsOf } from './scopes';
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

/** What a call needs of the walk over expressions. */
export interface OperandWalk<Value> {
  readonly scope: Scope<Value> | undefined;
  value(node: Expression): Value;
  use(node: Expression, wanted?: readonly Wanted[], by?: string, value?: Value): Value;
  visit(node: Expression, walk: () => Value): Value;
  bound(name: string): Binding<Value> | undefined;
  binding<Result>(names: Scope<Value>['names'], walk: () => Result): Result;
  picking<Result>(picksForm: boolean, walk: () => Result): Result;
}

/** Follows values into functions and their item expressions, and out again. */
export class CallWalk<Value> {
  constructor(
    private readonly operands: OperandWalk<Value>,
    private readonly analysis: Analysis<Value>,
    private readonly budget: Budget,
  ) {}

  /** The arguments of a block whose body is piped, and the data's function if that may take it. */
  wrap(node: Wrap): void {
    const { analysis, budget } = this;
    const { scope } = this.operands;
    const { options } = budget.program;
    const { name, start, end, tag } = node;
    const isOptional = !tag && yieldsBody(options, name);
    if (!tag && !isOptional && findFunction(options, name)) {
      this.arguments(node, this.signatureOf(node));
      return;
    }
    const callee: Variable = { type: 'variable', name, start, end };
    const binding = this.operands.bound(name);
    const wrapper = binding
      ? binding.value
      : analysis.name(callee, sectionsOf(scope, budget), { scope, calledBy: node });
    if (!isOptional) this.operands.use(callee, ['function'], name, wrapper);
    else if (!binding) this.operands.use(callee, ['function'], name, analysis.guarded(wrapper));
    this.arguments(node, undefined);
  }

  private signatureOf(node: Call | Wrap): Signature | undefined {
    return this.analysis.call?.(node) === false ? undefined : signatureFor(this.budget.program.options, node.name);
  }

  /** An item expression of a user's function, which alone knows what it will pass and what it does with the result. */
  opaque(arrow: Arrow): Value {
    const { analysis } = this;
    this.operands.use(arrow.body, ['any'], '', analysis.guarded(this.results(arrow, { value: analysis.made('any') })));
    return analysis.made('any');
  }

  /** What an item expression gives for an item. */
  private results({ item, index, body }: Arrow, binding: Binding<Value>): Value {
    const names = new Map([[item, binding]]);
    if (index) names.set(index, { value: this.analysis.made('number') });
    return this.operands.binding(names, () => this.operands.value(body));
  }

  /** An item expression of a standard list function. Its value is what it gives for each item. */
  private eachItem(arrow: Arrow, { name, args: [from] }: Call, list: Value, wanted: readonly Wanted[]): Value {
    const { analysis } = this;
    return this.operands.visit(arrow, () => {
      const result = this.results(arrow, { value: analysis.item(list, false), from, isItem: true });
      // What `map` gives is used further on.
      if (name !== 'map')
        this.operands.use(arrow.body, wanted, name, needsEveryItem(name) ? result : analysis.guarded(result));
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
      const given = this.operands.value(argument);
      const isGuarded = signature?.missing && index === 0 && name !== 'required';
      const wanted = signature && wantedAt(name, signature, index + Number(node.type === 'wrap'));
      return this.operands.use(argument, wanted, name, isGuarded ? analysis.guarded(given) : given);
    };
    for (const [index, argument] of args.entries())
      values.push(this.operands.picking(index === 0 && hidesCount(node), () => walk(argument, index)));
    for (const { name: option, value } of named) {
      if (value.type !== 'arrow' || name !== 'list' || option !== 'more') this.operands.use(value);
      else this.operands.visit(value, () => this.leftOver(value));
    }
    return values;
  }

  /** The `more` of `list`, which is told how many items are left. */
  private leftOver(arrow: Arrow): Value {
    return this.operands.use(arrow.body, ['printed'], '', this.results(arrow, { value: this.analysis.made('number') }));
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
    this.operands.use(keyNode, ['any'], '', analysis.guarded(value));
    return value;
  }

  call(node: Call): Value {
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
