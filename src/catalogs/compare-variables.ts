// Holds what a translated message reads against what its original does.
import type { Path } from '../check/paths';
import { countsByCategory } from '../check/plural-needs';
import { quote } from '../diagnostics/error';
import { didYouMean } from '../diagnostics/suggest';
import type { Catalog } from './catalog';
import { type Finding, findingIn } from './findings';
import type { Member } from './groups';
import { unlessFaulty } from './nodes';
import { isListKey, type PathReader } from './paths';

/** A catalog, with the reader of its messages. */
export interface Side {
  catalog: Catalog;
  paths: PathReader;
}

const read = ({ catalog, paths }: Side, member: Member) => unlessFaulty(() => paths.read(member, catalog));

const isTag = ({ uses }: Path) => uses.size === 1 && uses.has('function');

const childrenAt = (paths: readonly Path[], key: Path['key']) =>
  paths.flatMap(({ children }) => children.get(key) ?? []);

/** What a list function makes of the items, which are followed, is not a use of all that is in them. */
function isUsedWhole({ uses, children }: Path): boolean {
  if (uses.has('list,object')) return false;
  const isFollowed = !!children.get(undefined)?.children.size;
  return [...uses.values()].some((wanted) => !(isFollowed && wanted.includes('list')));
}

const isPrinted = ({ uses }: Path) => [...uses.values()].some((wanted) => wanted.includes('printed'));

/** Whether a caller passes a wrapper or a record for it, of which neither has a text. */
function hasNoText(path: Path): boolean {
  return (
    isTag(path) || (!path.uses.size && [...path.children.keys()].some((key) => key !== undefined && !isListKey(key)))
  );
}

/** The paths that `path` prints and `others` only wrap a body with or look into. */
function misprinted(path: Path, others: readonly Path[]): Path[] {
  return [...path.children].flatMap(([key, child]) => {
    const counterparts = childrenAt(others, key);
    const isAmiss = counterparts.length > 0 && isPrinted(child) && counterparts.every(hasNoText);
    return isAmiss ? [child] : misprinted(child, counterparts);
  });
}

/** The outermost paths of `path` that none of `others` has. What is used whole brings all that is in it. */
function pathsBeyond(path: Path, others: readonly Path[]): Path[] {
  if (others.some(isUsedWhole)) return [];
  return [...path.children].flatMap(([key, child]) => {
    const counterparts = childrenAt(others, key);
    if (counterparts.length) return pathsBeyond(child, counterparts);
    // Any item stands for a given one, and a list has a length.
    return key === undefined || others.some(({ children }) => children.has(undefined) && isListKey(key)) ? [] : [child];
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
  // With old endings, one form has different keys in two languages.
  const isSameForm = ({ form }: Member) =>
    form && form.type === member.form?.type && form.category === member.form.category;
  const same = originals.find(isSameForm) ?? originals.find(({ key }) => key === member.key);
  const general =
    originals.find(({ form }) => form?.category === 'other') ?? originals.find(({ form }) => !form) ?? originals.at(-1);
  return (isFixed || !member.form ? same : undefined) ?? general;
}

function spanOfName(source: string, { key = '' }: Path) {
  const escaped = key.replace(/[^\p{L}\p{N}]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
  // The name may also be a word of the text, so one that follows a delimiter is preferred.
  const match = new RegExp(String.raw`(?<=[{<%$.#]\s{0,9})${escaped}(?![\p{L}\p{N}_])`, 'u').exec(source);
  return match ? { start: match.index, end: match.index + key.length } : {};
}

/** The variables that a translation invents, which no caller passes, and those that it drops. */
export function compareVariables(
  side: Side,
  member: Member,
  baseSide: Side,
  originals: readonly Member[],
  areTagsOptional: boolean,
): Finding[] {
  const { catalog } = side;
  const own = read(side, member);
  const given = originals.flatMap((each) => read(baseSide, each) ?? []);
  if (!own || given.length < originals.length) return [];
  const isCounted = [member, ...originals].some(({ form }) => form);
  const isFixed = isForFixedCount(member, catalog.locale);
  const original = read(baseSide, counterpartOf(member, originals, isFixed) as Member) as Path;
  // A language may well need no plural where another does, and then has no use for the count.
  const dropped = pathsBeyond(original, [own]).filter(({ text, isShown }) => isShown && !(isFixed && text === 'count'));
  const base = `the ${quote(baseSide.catalog.locale)} message`;

  const invented = pathsBeyond(own, given).filter(({ text }) => !(isCounted && text === 'count'));
  const findings = invented.map((path) => {
    const names = given.flatMap(({ children }) => [...children.values()].map(({ text }) => text));
    const advice =
      didYouMean(path.text, [...dropped.map(({ text }) => text), ...names]) ||
      (names.length ? ` It has ${[...new Set(names)].map(quote).join(', ')}.` : ' It has no variables.');
    const reason = `${quote(path.text)} is not in ${base}, so no value is passed for it.${advice}`;
    const severity = areTagsOptional && isTag(path) ? 'warning' : 'error';
    const fault = { severity, code: 'unknown-variable', reason } as const;
    return findingIn(catalog, member, { ...fault, ...spanOfName(member.source, path) });
  });
  for (const path of misprinted(own, given)) {
    const reason = `${quote(path.text)} is printed here, but is a wrapper or has properties in ${base}. Use it as that does.`;
    const fault = { severity: 'warning', code: 'type-mismatch', reason } as const;
    findings.push(findingIn(catalog, member, { ...fault, ...spanOfName(member.source, path) }));
  }
  if (!dropped.length) return findings;
  const reason = `This leaves out ${dropped.map(({ text }) => quote(text)).join(' and ')}, which ${base} uses.`;
  return [...findings, findingIn(catalog, member, { severity: 'warning', code: 'unused-variable', reason })];
}
