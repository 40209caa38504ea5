// Warns of printing a property that the schema lets the data leave out, where nothing has made sure of it.
import { argumentsOf } from '../../ast/arguments';
import type { Binary, Call, Expression, Logical, Statement } from '../../ast/nodes';
import { quote, type Span } from '../../diagnostics/error';
import { charge } from '../../eval/run/limits';
import { textSize } from '../../values/size';
import type { Binding, Observer, Visit } from '../analysis';
import { isNull, operandsOf, textIn } from '../operands';
import type { Type } from '../schema';
import { sectionsOf } from '../scopes';
import { flowOf, itemKeyOf, needsEveryItem, signatureFor } from '../standard';
import { hasGlobal } from '../typing';
import type { WarningContext } from './context';

/** An optional property whose absence makes a value missing, and where the value is read. */
interface Gap {
  path: string;
  key: string;
  span: Span;
}

/** What is known of a value. The three lists hold the paths of properties that are there. */
interface Presence {
  /** Where in the data it is, such as `.lines[].note`. A last `*` is a collection of what comes before it. */
  path: string;
  gaps: readonly Gap[];
  /** By the way that the value was picked, as by `where`. */
  always: readonly string[];
  ifTrue: readonly string[];
  ifFalse: readonly string[];
  /** It may be true by another way than that of its gaps. */
  isOpen?: boolean | undefined;
}

const CONSEQUENCE = 'and rendering fails without it. Give it a default with "??", or test it with "#if".';
const UNKNOWN: Presence = { path: '?', gaps: [], always: [], ifTrue: [], ifFalse: [] };

const itemPath = (list: string) => (list.endsWith('*') ? list.slice(0, -1) : `${list}[]`);
const pathsOf = ({ gaps }: Presence) => gaps.map(({ path }) => path);
/** A value that passes a test is not missing. */
const provedBy = (presence: Presence) => (presence.isOpen ? [] : [...pathsOf(presence), ...presence.ifTrue]);
const distinct = (paths: readonly string[]) => (paths.length > 1 ? [...new Set(paths)] : paths);

export class AbsenceWarnings implements Observer<Type> {
  private readonly known = new Map<Expression, Presence>();
  /** How many of the enclosing tests make sure of each path. */
  private readonly assured = new Map<string, number>();

  constructor(private readonly context: WarningContext) {}

  expression(visit: Visit<Type>): void {
    const { path, gaps, always, ifTrue, ifFalse, isOpen } = this.presenceOf(visit);
    const size = 1 + gaps.length + always.length + ifTrue.length + ifFalse.length;
    charge(this.context.budget, size * (1 + (textSize(path) >> 2)));
    const open = gaps.filter((gap) => !this.assured.get(gap.path) && !always.includes(gap.path));
    this.known.set(visit.node, {
      path,
      gaps: open,
      always: distinct(always),
      ifTrue: distinct(ifTrue),
      ifFalse: distinct(ifFalse),
      isOpen,
    });
  }

  assume(test: Expression, outcome: boolean): () => void {
    const paths = outcome ? provedBy(this.of(test)) : this.of(test).ifFalse;
    const count = (change: number) => {
      for (const path of paths) this.assured.set(path, (this.assured.get(path) ?? 0) + change);
    };
    count(1);
    return () => count(-1);
  }

  statement(node: Statement): void {
    // The tag fails whether the property is there or not.
    if (node.type === 'print' && this.context.isAtFault(node)) return;
    const isPiped = node.type === 'wrap' && !signatureFor(this.context.options, node.name)?.missing;
    for (const printed of node.type === 'print' ? [node.value] : isPiped ? argumentsOf(node) : []) {
      for (const { key, span } of this.of(printed).gaps) {
        this.context.warn('missing-value', span, () => `The schema does not require ${quote(key)}, ${CONSEQUENCE}`);
      }
    }
  }

  private of(node: Expression | undefined): Presence {
    return (node && this.known.get(node)) ?? UNKNOWN;
  }

  private presenceOf({ node, scope, binding }: Visit<Type>): Presence {
    const { typing, budget, options } = this.context;
    switch (node.type) {
      case 'this':
        return { ...UNKNOWN, path: '' };
      case 'variable': {
        if (binding) return this.bound(binding, node);
        const holders = hasGlobal(options.globals, node.name) ? [] : typing.holders(sectionsOf(scope, budget));
        return this.property({ ...UNKNOWN, path: '' }, holders, node.name, node);
      }
      case 'member': {
        const object = this.of(node.object);
        const key = textIn(node.key);
        if (key !== undefined) return this.property(object, this.context.typeOf(node.object), key, node);
        return { ...this.combined(node), path: itemPath(object.path), always: object.always };
      }
      case 'unary': {
        const operand = this.of(node.operand);
        if (node.operator === '-') return operand;
        return { ...UNKNOWN, ifTrue: operand.ifFalse, ifFalse: provedBy(operand) };
      }
      case 'binary':
        return this.binary(node);
      case 'logical':
        return this.logical(node);
      case 'conditional': {
        const gaps = [node.consequent, node.alternate].flatMap((side) => this.of(side).gaps);
        return { ...this.combined(node), gaps, ifTrue: operandsOf(node).flatMap((each) => provedBy(this.of(each))) };
      }
      case 'call':
        return this.call(node);
      case 'arrow':
        return this.of(node.body);
      default:
        return this.combined(node);
    }
  }

  /** A value that is missing if any of its operands is. */
  private combined(node: Expression): Presence {
    const operands = operandsOf(node).map((operand) => this.of(operand));
    return {
      ...UNKNOWN,
      gaps: operands.flatMap(({ gaps }) => gaps),
      always: operands.flatMap(({ always }) => always),
      ifTrue: operands.flatMap(({ ifTrue }) => ifTrue),
    };
  }

  private bound({ from, isItem }: Binding<Type>, span: Span): Presence {
    const named = this.of(from);
    if (isItem) return { ...UNKNOWN, path: itemPath(named.path), always: named.always };
    // Each once, or a name that is used twice in the next `let` would double them at each level.
    return { ...named, gaps: [...new Map(named.gaps.map((gap) => [gap.path, { ...gap, span }])).values()] };
  }

  private property(object: Presence, holders: Type, key: string, span: Span): Presence {
    const path = `${object.path}.${key}`;
    const gaps = object.gaps.map((gap) => ({ ...gap, span }));
    charge(this.context.budget, holders.length);
    if (this.context.typing.schemas.isOptional(holders, key)) gaps.push({ path, key, span });
    return { ...object, path, gaps, ifFalse: [] };
  }

  private binary(node: Binary): Presence {
    const { operator, left, right } = node;
    const both = this.combined(node);
    if (operator === 'in') {
      // A list of choices is still a list if one of them is missing.
      const gaps = right.type === 'list' ? this.of(left).gaps : both.gaps;
      return { ...both, gaps, ifTrue: [...both.ifTrue, `${this.of(right).path}.${textIn(left)}`] };
    }
    // What a default stands in for is known by the outcome, but only the author knows by which.
    if (!/^[=!]=/.test(operator)) return { ...both, ifFalse: both.ifTrue };
    const isTrueIfPresent = (operator[0] === '=') !== (isNull(left) || isNull(right));
    const [ifTrue, ifFalse] = isTrueIfPresent ? [provedBy(both), both.ifTrue] : [both.ifTrue, provedBy(both)];
    return { ...UNKNOWN, ifTrue, ifFalse };
  }

  /**
   * After `a || b` both count as tested: it is not known which is there, and `a ?? b` is then sound. But a side that
   * tests no optional property may be the only one that holds.
   */
  private logical(node: Logical): Presence {
    const [left, right] = [this.of(node.left), this.of(node.right)];
    const isOpen =
      node.operator === '||' &&
      [node.left, node.right].some((side) => side.type !== 'literal' && !provedBy(this.of(side)).length);
    return {
      ...this.combined(node),
      path: node.operator === '&&' ? right.path : left.path,
      gaps: node.operator === '&&' ? [...left.gaps, ...right.gaps] : right.gaps,
      isOpen,
      ifTrue: isOpen ? [] : [...provedBy(left), ...provedBy(right)],
      ifFalse: node.operator === '&&' ? [] : [...left.ifFalse, ...right.ifFalse],
    };
  }

  private call(node: Call): Presence {
    const { name, args } = node;
    const signature = signatureFor(this.context.options, name);
    const flow = signature && flowOf(name);
    const all = argumentsOf(node);
    const input = this.of(args[0]);
    const key = itemKeyOf(node);
    const picked = key === undefined ? this.of(args[1]) : this.keyed(node, key);
    const operands = all.flatMap((each) => (each.type === 'arrow' ? [] : this.of(each)));
    const needed = signature?.missing ? operands.slice(flow === 'fallback' ? 1 : all.length) : operands;
    const isByItem = signature && needsEveryItem(name) && (key !== undefined || args[1]?.type === 'arrow');
    const gaps = [...needed, ...(isByItem ? [picked] : [])].flatMap((each) => each.gaps);
    const isFilter = name === 'where' || name === 'find';
    return {
      path: flow === 'picks' ? `${picked.path}*` : flow ? pathAfter(flow, input.path) : UNKNOWN.path,
      gaps,
      always: isFilter ? [...input.always, ...provedBy(picked)] : input.always,
      ifTrue: [...all.flatMap((each) => provedBy(this.of(each))), ...provedBy(picked)],
      ifFalse: [],
    };
  }

  /** What a key, which may be a dotted path, gives for each item. */
  private keyed({ args }: Call, key: string): Presence {
    const { typing, typeOf, budget } = this.context;
    const [list, span] = args as [Expression, Expression];
    let presence: Presence = { ...UNKNOWN, path: itemPath(this.of(list).path) };
    let holders = typing.item(typeOf(list), false);
    for (const step of key.split('.')) {
      charge(budget, 1 + presence.gaps.length);
      presence = this.property(presence, holders, step, span);
      holders = typing.at(holders, [step]);
    }
    return presence;
  }
}

function pathAfter(flow: string, input: string): string {
  return flow === 'item' ? itemPath(input) : flow === 'groups' ? `${input}*` : input;
}
