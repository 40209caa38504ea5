import type { Binary, Call, Expression, Logical, Variable, Wrap } from '../ast/nodes';
import type { Budget } from '../eval/compile/program';
import { charge } from '../eval/run/limits';
import type { Signature } from '../values/contract';
import { textSize } from '../values/size';
import { findFunction } from '../values/tables';
import type { Analysis, Wanted } from './analysis';
import { flowOf, hidesCount, itemKeyOf, resultOf, wantedAt } from './standard';

/** What the enclosing blocks bind, innermost first. */
export interface Scope<Value> {
  parent: Scope<Value> | undefined;
  names: ReadonlyMap<string, Value>;
  section?: Value;
}

/** A little less than compiling pays, so that whatever compiles can be walked. */
export const STEPS_PER_NODE = 10;
const STEPS_PER_SCOPE = 1 / 8;

/** Follows values through expressions, and tells an analysis what becomes of each. */
export class ExpressionWalk<Value> {
  scope: Scope<Value> | undefined = undefined;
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
    const { analysis } = this;
    charge(this.budget, STEPS_PER_NODE);
    switch (node.type) {
      case 'literal':
        return analysis.made('any', node.value);
      case 'this':
        return this.sections()[0] ?? analysis.data;
      case 'variable':
        return this.variable(node);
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
          analysis.either(this.chosen(node.consequent, node.test), this.chosen(node.alternate, node.test)),
        );
      case 'call':
        return this.call(node);
    }
  }

  /** The arguments of a block whose body is piped, and the data's function if none is registered. */
  wrap(node: Wrap): void {
    if (!node.tag && findFunction(this.budget.program.options, node.name)) {
      this.arguments(node, this.signatureOf(node), 1);
      return;
    }
    const { name, start, end } = node;
    const callee: Variable = { type: 'variable', name, start, end };
    this.use(callee, ['function'], name, this.variable(callee, node));
    this.arguments(node, undefined, 1);
  }

  /** A side of a ternary. Its value is used further out, where it is no longer known to be in a branch. */
  private chosen(node: Expression, test: Expression): Value {
    const value = this.value(node);
    const isTested = test.type === 'variable' && rootOf(node) === test.name;
    return isTested ? this.analysis.guarded(value) : value;
  }

  private sections(): Value[] {
    const sections: Value[] = [];
    for (let { scope } = this; scope; scope = scope.parent) {
      charge(this.budget, 1);
      if (scope.section !== undefined) sections.push(scope.section);
    }
    return sections;
  }

  private variable(node: Variable, calledBy?: Wrap): Value {
    let hasSection = false;
    charge(this.budget, textSize(node.name));
    for (let { scope } = this; scope; scope = scope.parent) {
      charge(this.budget, STEPS_PER_SCOPE);
      const bound = scope.names.get(node.name);
      if (bound !== undefined) return bound;
      hasSection ||= scope.section !== undefined;
    }
    return this.analysis.name(node, hasSection ? this.sections() : [], calledBy);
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
    } else if (right.type === 'literal' && right.value === null) {
      this.test(left);
    } else {
      for (const side of [left, right]) this.use(side);
    }
    return this.analysis.made('boolean');
  }

  private logical({ operator, left, right }: Logical): Value {
    const { analysis } = this;
    const second = () => this.value(right);
    if (operator === '&&') {
      this.test(left);
      return analysis.either(analysis.made('any'), analysis.guarded(this.branch(second)));
    }
    // Both sides cover the same text only if a reader made them of one name.
    if (left.end === right.end && right.type !== 'literal') return analysis.readings(() => this.value(left), second);
    return analysis.either(analysis.guarded(this.value(left)), this.branch(second));
  }

  private signatureOf(node: Call | Wrap): Signature | undefined {
    if (this.analysis.call?.(node) === false) return undefined;
    const definition = findFunction(this.budget.program.options, node.name);
    return typeof definition === 'object' ? definition.signature : undefined;
  }

  /** `first` is the position of the first written argument: 1 after a piped body. */
  private arguments(node: Call | Wrap, signature: Signature | undefined, first = 0): Value[] {
    const { name, args, named = [] } = node;
    const walk = (argument: Expression, index: number) => {
      const given = this.value(argument);
      const isGuarded = signature?.missing && index === 0 && name !== 'required';
      const wanted = signature && wantedAt(name, signature, first + index);
      return this.use(argument, wanted, name, isGuarded ? this.analysis.guarded(given) : given);
    };
    const values = args.map((argument, index) =>
      this.picking(index === 0 && hidesCount(node), () => walk(argument, index)),
    );
    for (const { value } of named) this.use(value);
    return values;
  }

  private call(node: Call): Value {
    const { analysis } = this;
    const signature = this.signatureOf(node);
    const [input, second] = this.arguments(node, signature);
    if (!signature) return analysis.made('any');
    const flow = flowOf(node.name);
    const key = itemKeyOf(node);
    if (input !== undefined && key !== undefined) {
      const keyNode = node.args[1] as Expression;
      this.use(keyNode, ['any'], '', analysis.guarded(analysis.member(analysis.item(input, false), key, keyNode)));
    }
    if (input === undefined || !flow) return analysis.made(resultOf(node, signature));
    if (flow === 'item') return analysis.item(input, false);
    return flow === 'fallback' && second !== undefined ? analysis.either(input, second) : input;
  }
}

function rootOf(node: Expression): string | undefined {
  if (node.type === 'member') return rootOf(node.object);
  return node.type === 'variable' ? node.name : undefined;
}
