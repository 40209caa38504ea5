// The messages that one key stands for, and whether their endings suit the locale.
import { absentForms } from '../check/plural-needs';
import { quote } from '../diagnostics/error';
import { pluralCategories } from '../stdlib/intl/plural-rules';
import type { Catalog, CatalogMessage } from './catalog';
import { type Finding, findingIn } from './findings';
import type { Form, FormOf } from './plurals';

/** A message, with what its key's ending says if it is one of the forms of a plural. */
export type Member = CatalogMessage & { form?: Form };

/** The messages of a catalog by the key that `t` is called with. */
export type Groups = Map<string, [Member, ...Member[]]>;

export function groupsOf(catalog: Catalog, formOf: FormOf): Groups {
  const groups: Groups = new Map();
  for (const message of catalog.messages.values()) {
    const form = formOf(message.key, catalog);
    const member: Member = form ? { ...message, form } : message;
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
      const withCategory = (category: string) =>
        forms.find(({ form }) => form?.category === category || form?.categories?.includes(category));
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
