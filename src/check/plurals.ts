import type { Call, Expression, Match, Statement } from '../ast/nodes';
import { quote, type Span } from '../diagnostics/error';
import { CATEGORIES, pluralCategories } from '../stdlib/intl/plural-rules';
import { asLocale } from '../values/locale';
import { asNumeric } from '../values/numeric';
import { absentForms, countsByCategory, type PluralRule } from './plural-needs';

/** The forms of one plural, whichever syntax wrote them. */
export interface Plural {
  rule: PluralRule;
  span: Span;
  /** By category. `text` is what the form says, as it is written. */
  forms: Map<string, { span: Span; text: string }>;
  /** The counts that have a form of their own, less any offset. */
  exact: Set<number>;
  isIcu?: boolean;
  /** How the syntax writes an exact count. */
  exactForm(count: number): string;
}

/** The counts that people mean when they write these categories. */
const MEANT = ['zero', 'one', 'two'];

const constantOf = (node: Expression) => (node.type === 'literal' ? node.value : undefined);

/** The rule of a call, unless it is known only when rendering. */
export function ruleOf({ name, named = [] }: Call, locale: string): PluralRule | undefined {
  const given: Record<string, unknown> = { locale, type: name === 'ordinal' ? 'ordinal' : 'cardinal', digits: 0 };
  for (const { name: option, value } of named) if (Object.hasOwn(given, option)) given[option] = constantOf(value);
  const tag = asLocale(given.locale);
  const { type } = given;
  const digits = Number(asNumeric(given.digits));
  const isKnown = tag && Intl.PluralRules.supportedLocalesOf(tag).length && digits >= 0 && digits <= 20;
  return isKnown && (type === 'cardinal' || type === 'ordinal') ? { locale: tag, type, digits } : undefined;
}

/** The forms of a call of `plural` or `ordinal`. */
export function pluralOfCall(node: Call, source: string, locale: string): Plural | undefined {
  const rule = ruleOf(node, locale);
  if (!rule) return undefined;
  const forms: Plural['forms'] = new Map();
  const exact = new Set<number>();
  const add = (name: string, span: Span, { start, end }: Span) => {
    if (CATEGORIES.includes(name)) forms.set(name, { span, text: source.slice(start, end) });
    else exact.add(Number(name));
  };
  const [, one, other] = node.args;
  if (one) add('one', one, one);
  if (other) add('other', other, other);
  for (const argument of node.named ?? []) add(argument.name, argument, argument.value);
  // `ordinal` without forms has its own.
  return forms.size ? { rule, span: node, forms, exact, exactForm: (count) => `${count}="…"` } : undefined;
}

/** The call that a `match` chooses by, if it is `pluralForm`. */
export function pluralFormOf(node: Statement | undefined): Call | undefined {
  const subject = node?.type === 'match' ? node.subject : undefined;
  return subject?.type === 'call' && subject.name === 'pluralForm' ? subject : undefined;
}

/** The forms of a `match` on `pluralForm`. `outer` is a `match` on the count, which falls through to it. */
export function pluralOfMatch(
  node: Match,
  outer: Match | undefined,
  source: string,
  locale: string,
): Plural | undefined {
  const call = node.subject as Call;
  const rule = ruleOf(call, locale);
  if (!rule) return undefined;
  const textOf = (body: Statement[]) => source.slice(body[0]?.start ?? 0, body.at(-1)?.end ?? 0);
  const forms: Plural['forms'] = new Map();
  if (node.otherwise) forms.set('other', { span: node, text: textOf(node.otherwise) });
  for (const { values, body } of node.cases) {
    for (const value of values) {
      if (value.type !== 'literal') return undefined;
      forms.set(String(value.value), { span: value, text: textOf(body) });
    }
  }
  const [count] = call.args;
  const offset = count?.type === 'binary' && count.operator === '-' ? Number(constantOf(count.right)) || 0 : 0;
  const counts = outer?.cases.flatMap(({ values }) => values.map((value) => Number(asNumeric(constantOf(value)))));
  const exact = new Set(counts?.map((each) => each - offset));
  // ICU makes both matches of one argument.
  const isOneArgument = outer?.start === node.start;
  return {
    rule,
    span: call,
    forms,
    exact,
    isIcu: isOneArgument,
    exactForm: (each) => (isOneArgument ? `=${each} {…}` : `a test for ${each}`),
  };
}

/** In Russian and Polish no whole number picks `other`, and ICU catalogs often hold the `many` form there. */
function otherServesMany(rule: PluralRule, forms: Plural['forms']): boolean {
  return (
    forms.has('other') &&
    [...countsByCategory(rule).keys()].every((each) => each === 'many' || (each !== 'other' && forms.has(each)))
  );
}

/** The forms that the locale never picks, and those that it needs and does not get. */
export function pluralFaults({ rule, span, forms, exact, isIcu, exactForm }: Plural): [reason: string, span: Span][] {
  const used = pluralCategories(rule.locale, rule.type);
  const locale = `The locale ${quote(rule.locale)}`;
  const faults: [string, Span][] = [];
  for (const [name, form] of forms) {
    // A copy of `other` loses nothing by never being picked.
    if (used.includes(name) || (CATEGORIES.includes(name) && form.text === forms.get('other')?.text)) continue;
    const count = MEANT.indexOf(name);
    const advice = count < 0 ? `It has ${used.join(', ')}.` : `For exactly ${count}, write ${exactForm(count)}.`;
    faults.push([`${locale} never picks the form ${quote(name)}. ${advice}`, form.span]);
  }
  const isGiven = (category: string) =>
    forms.has(category) || (category === 'many' && !!isIcu && otherServesMany(rule, forms));
  const absent = absentForms(rule, isGiven, (count) => exact.has(count));
  if (absent) faults.push([`${locale} also needs ${absent}. Add a form for each.`, span]);
  return faults;
}
