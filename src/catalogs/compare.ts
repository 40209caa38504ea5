import type { Path } from '../check/paths';
import { countsByCategory } from '../check/plural-needs';
import { quote } from '../diagnostics/error';
import { didYouMean } from '../diagnostics/suggest';
import type { Catalog } from './catalog';
import { type Finding, findingIn } from './findings';
import type { Member } from './groups';

/** What a message reads, or `undefined` if it does not parse. */
export type ReadPaths = (source: string) => Path | undefined;

/** The outermost paths of `path` that none of `others` has. What is used whole brings all that is in it. */
function pathsBeyond(path: Path, others: readonly Path[]): Path[] {
  if (others.some(({ uses }) => uses.size > 0 && !uses.has('list,object'))) return [];
  return [...path.children].flatMap(([key, child]) => {
    const counterparts = others.flatMap(({ children }) => children.get(key) ?? []);
    if (counterparts.length) return pathsBeyond(child, counterparts);
    // Any item stands for a given one, and a list has a length.
    return key === undefined || others.some(({ children }) => children.has(undefined) && /^(\d+|length)$/.test(key))
      ? []
      : [child];
  });
}

/** Whether a form is for one or two counts, which it may spell out: "a day" for `_one` in English, not in Russian. */
function isForFixedCount({ form }: Member, locale: string): boolean {
  if (!form) return false;
  const counts = countsByCategory({ locale, type: form.type }).get(form.category) ?? [];
  return form.category !== 'other' && counts.length <= 2;
}

/** The base's message that a translation's corresponds to. */
function counterpartOf(member: Member, originals: readonly Member[], isFixed: boolean): Member | undefined {
  const same = originals.find(({ key }) => key === member.key);
  const general = originals.find(({ form }) => form?.category === 'other') ?? originals.find(({ form }) => !form);
  return (isFixed || !member.form ? same : undefined) ?? general ?? originals[0];
}

function spanOfName(source: string, { key = '' }: Path) {
  const escaped = key.replace(/[^\p{L}\p{N}]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
  // The name may also be a word of the text, so one that follows a delimiter is preferred.
  const match = new RegExp(String.raw`(?<=[{<%$.#]\s{0,9})${escaped}(?![\p{L}\p{N}_])`, 'u').exec(source);
  return match ? { start: match.index, end: match.index + key.length } : {};
}

/** The variables that a translation invents, which no caller passes, and those that it drops. */
export function compareVariables(
  catalog: Catalog,
  member: Member,
  originals: readonly Member[],
  baseLocale: string,
  read: ReadPaths,
): Finding[] {
  const own = read(member.source);
  const given = originals.flatMap(({ source }) => read(source) ?? []);
  if (!own || given.length < originals.length) return [];
  const isCounted = [member, ...originals].some(({ form }) => form);
  const isFixed = isForFixedCount(member, catalog.locale);
  const original = read(counterpartOf(member, originals, isFixed)?.source ?? '') as Path;
  // A language may well need no plural where another does, and then has no use for the count.
  const dropped = pathsBeyond(original, [own]).filter(({ text, isShown }) => isShown && !(isFixed && text === 'count'));
  const base = `the ${quote(baseLocale)} message`;

  const invented = pathsBeyond(own, given).filter(({ text }) => !(isCounted && text === 'count'));
  const findings = invented.map((path) => {
    const names = given.flatMap(({ children }) => [...children.values()].map(({ text }) => text));
    const advice =
      didYouMean(path.text, [...dropped.map(({ text }) => text), ...names]) ||
      (names.length ? ` It has ${[...new Set(names)].map(quote).join(', ')}.` : ' It has no variables.');
    const reason = `${quote(path.text)} is not in ${base}, so no value is passed for it.${advice}`;
    const fault = { severity: 'error', code: 'unknown-variable', reason } as const;
    return findingIn(catalog, member, { ...fault, ...spanOfName(member.source, path) });
  });
  if (!dropped.length) return findings;
  const reason = `This leaves out ${dropped.map(({ text }) => quote(text)).join(' and ')}, which ${base} uses.`;
  return [...findings, findingIn(catalog, member, { severity: 'warning', code: 'unused-variable', reason })];
}
