// Warns of text in HTML that is encoded twice, or not at all.
import type { Expression, Join, Statement } from '../../ast/nodes';
import { quote } from '../../diagnostics/error';
import type { Observer, Visit } from '../analysis';
import { operandsOf, textIn } from '../operands';
import type { Type } from '../schema';
import { isStandard } from '../standard';
import type { WarningContext } from './context';
import { mayHoldMarkup } from './raw';

/** The result of `escape` or `nl2br`. After a further step it is spent: plain text again. */
interface Escaped {
  by: string;
  isSpent?: boolean;
}

/** They hand a safe value on as it is. */
const KEEPERS = ['default', 'required', 'echo'];
const ENDS_IN_PARAMETER = /[?&][\w.-]+=$/;

export class EncodingWarnings implements Observer<Type> {
  private readonly escaped = new Map<Expression | undefined, Escaped | undefined>();
  /** What may hold a `&` or a `#` of the data. */
  private readonly loose = new Set<Expression | undefined>();

  constructor(private readonly context: WarningContext) {}

  expression({ node, value, binding }: Visit<Type>): void {
    if (!mayHoldMarkup(value)) return;
    this.escaped.set(node, binding ? this.escaped.get(binding.from) : this.escapedIn(node));
    const isRead = node.type === 'variable' || node.type === 'member';
    if (binding?.from && !binding.isItem ? this.loose.has(binding.from) : isRead) this.loose.add(node);
    if (node.type === 'join') this.inspectQuery(node);
  }

  statement(node: Statement): void {
    if (node.type !== 'print' || node.raw) return;
    const found = this.escaped.get(node.value);
    if (!found?.isSpent) return;
    const by = quote(found.by);
    this.context.warn(
      'bad-value',
      node.value,
      () => `What is made of the result of ${by} is escaped again. Put ${by} last.`,
    );
  }

  private escapedIn(node: Expression): Escaped | undefined {
    const found = operandsOf(node).map((operand) => this.escaped.get(operand));
    if (node.type === 'conditional') return found[1] ?? found[2];
    const first = found.find(Boolean);
    if (node.type === 'join') return first && { ...first, isSpent: true };
    if (node.type !== 'call') return node.type === 'logical' ? first : undefined;
    const { name } = node;
    if (name === 'raw' || !isStandard(this.context.options, name)) return undefined;
    if (name === 'escape' || name === 'nl2br') return first?.isSpent ? first : { by: name };
    return KEEPERS.includes(name) ? first : found[0] && { ...found[0], isSpent: true };
  }

  private inspectQuery({ items }: Join): void {
    for (const [index, item] of items.entries()) {
      if (!this.loose.has(item) || !ENDS_IN_PARAMETER.test(textIn(items[index - 1]) ?? '')) continue;
      const reason = 'This is joined into a query as it is, so a "&" or "#" in it ends the value. Write urlEncode(…).';
      this.context.warn('bad-value', item, () => reason);
    }
  }
}
