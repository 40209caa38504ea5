import { absentForms } from '../check/plural-needs';
import { quote } from '../diagnostics/error';
import { type FormKey, formKeyOf } from '../messages/catalog';
import { pluralCategories } from '../stdlib/intl/plural-rules';
import type { Catalog, CatalogMessage } from './catalog';
import { type Finding, findingIn } from './findings';

/** A message, with what its key's ending says if it is one of the forms of a plural. */
export type Member = CatalogMessage & { form?: FormKey };

/** The messages of a catalog by the key that `t` is called with. */
export type Groups = Map<string, [Member, ...Member[]]>;

/** The stems whose endings are plural forms. `step_one` and `step_two` are not, and nor is a lone `show_other`. */
export function pluralStems(catalogs: readonly Catalog[]): Set<string> {
  const endings = new Map<string, Set<string>>();
  const stems = new Set<string>();
  for (const { key, source } of catalogs.flatMap(({ messages }) => [...messages.values()])) {
    const { stem, category } = formKeyOf(key) ?? {};
    if (!stem || !category) continue;
    const seen = endings.get(stem) ?? new Set();
    endings.set(stem, seen.add(category));
    const hasWideForm = seen.has('other') || seen.has('few') || seen.has('many');
    if ((hasWideForm && seen.size > 1) || /\{\{\s*count\s*(\}\}|\|\s*number)/.test(source)) stems.add(stem);
  }
  return stems;
}

export function groupsOf({ messages }: Catalog, stems: ReadonlySet<string>): Groups {
  const groups: Groups = new Map();
  for (const message of messages.values()) {
    const form = formKeyOf(message.key);
    const member: Member = form && stems.has(form.stem) ? { ...message, form } : message;
    const key = member.form?.stem ?? member.key;
    if (!groups.get(key)?.push(member)) groups.set(key, [member]);
  }
  return groups;
}

/** The endings that the locale never picks, and those that it needs and does not get. */
export function checkEndings(catalog: Catalog, groups: Groups): Finding[] {
  const { locale } = catalog;
  const findings: Finding[] = [];
  const warn = (member: Member, reason: string) =>
    findings.push(findingIn(catalog, member, { severity: 'warning', code: 'plural-form', reason }));
  if (!Intl.PluralRules.supportedLocalesOf(locale).length) return findings;
  for (const [stem, members] of groups) {
    for (const type of ['cardinal', 'ordinal'] as const) {
      const forms = members.filter(({ form }) => form?.type === type);
      if (!forms[0]) continue;
      const withCategory = (category: string) => forms.find(({ form }) => form?.category === category);
      const zero = type === 'cardinal' ? withCategory('zero') : undefined;
      const used = pluralCategories(locale, type);
      for (const member of forms) {
        const category = member.form?.category as string;
        if (used.includes(category) || member === zero || member.source === withCategory('other')?.source) continue;
        warn(member, `The locale ${quote(locale)} never picks the form ${quote(category)}. It has ${used.join(', ')}.`);
      }
      // The key without an ending stands in for `other`.
      const hasPlain = members.some(({ form }) => !form);
      const isGiven = (category: string) => !!withCategory(category) || (hasPlain && category === 'other');
      const absent = absentForms({ locale, type }, isGiven, (count) => count === 0 && !!zero);
      if (absent)
        warn({ ...forms[0], key: stem }, `The locale ${quote(locale)} also needs ${absent}. Add a key for each.`);
    }
  }
  return findings;
}
