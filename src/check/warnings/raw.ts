// Warns of `raw` on data that `replace` or `json` only seems to have made fit for HTML.
import type { Call, Expression, Statement } from '../../ast/nodes';
import { quote, type Span } from '../../diagnostics/error';
import type { Observer, Visit } from '../analysis';
import { operandsOf, textIn } from '../operands';
import type { Type } from '../schema';
import { isStandard, NUMBER_FORMATS } from '../standard';
import type { WarningContext } from './context';

/** `data` may hold a stranger's markup. The other two are such data after that function. */
type Risk = 'data' | 'replace' | 'json';

const ADVICE = {
  replace: 'Write "| nl2br" for line breaks, or put "| escape" first.',
  json: 'Leave "raw" out. For JSON in a script, use strictHtml.',
};
const CLEANERS = ['escape', 'nl2br', 'urlEncode'];
/** The first argument of these picks or shapes the result, and none of its text is in it. */
const isFormat = (name: string) => NUMBER_FORMATS.includes(name) || /^(select|date|time|datetime|relative)$/.test(name);

export const mayHoldMarkup = (type: Type) =>
  type.some(({ kind, values }) => !values && !['number', 'boolean', 'date', 'null'].includes(kind));

export class RawWarnings implements Observer<Type> {
  private readonly risks = new Map<Expression | undefined, Risk | undefined>();

  constructor(private readonly context: WarningContext) {}

  expression({ node, value, binding }: Visit<Type>): void {
    const isRaw = node.type === 'call' && node.name === 'raw' && isStandard(this.context.options, 'raw');
    if (isRaw) this.inspect(node.args[0], node);
    const risk = binding?.from ? this.risks.get(binding.from) : this.riskOf(node);
    this.risks.set(node, !isRaw && (node.type === 'arrow' || mayHoldMarkup(value)) ? risk : undefined);
  }

  statement(node: Statement): void {
    if (node.type === 'print' && node.raw) this.inspect(node.value, node);
  }

  private inspect(value: Expression | undefined, span: Span): void {
    const risk = this.risks.get(value);
    if (!risk || risk === 'data') return;
    const reason = `${quote(risk)} leaves markup in the data as it is, and this prints it unescaped. ${ADVICE[risk]}`;
    this.context.warn('bad-value', span, () => reason);
  }

  private riskOf(node: Expression): Risk | undefined {
    if (node.type === 'variable' || node.type === 'this') return 'data';
    if (node.type === 'call') return this.riskOfCall(node);
    return this.worstOf(node.type === 'conditional' ? [node.consequent, node.alternate] : operandsOf(node));
  }

  private riskOfCall(node: Call): Risk | undefined {
    const { name, args } = node;
    // The user's own function may well be a sanitizer, or else fetch more data.
    if (!isStandard(this.context.options, name)) return 'data';
    // No tag can open or close without a "<".
    if (CLEANERS.includes(name) || (name === 'replace' && textIn(args[1]) === '<')) return undefined;
    const isMapped = name === 'map' && args[1]?.type === 'arrow';
    const risk = this.worstOf(operandsOf(node).slice(Number(isMapped || isFormat(name))));
    return risk === 'data' && (name === 'replace' || name === 'json') ? name : risk;
  }

  private worstOf(nodes: readonly Expression[]): Risk | undefined {
    const risks = nodes.flatMap((node) => this.risks.get(node) ?? []);
    return risks.find((risk) => risk !== 'data') ?? risks[0];
  }
}
