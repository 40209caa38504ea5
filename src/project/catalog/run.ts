// Checks the catalogs that are named, each with those beside it.
import { dirname, extname } from 'node:path';
import type { CatalogChecker } from '../../catalogs/check';
import { type Finding, summaryOf } from '../../catalogs/findings';
import { groupsOf } from '../../catalogs/groups';
import { formsIn } from '../../catalogs/plurals';
import { fail, quote } from '../../diagnostics/error';
import { matchesOf } from '../../translator/locales';
import { Families } from './families';
import type { CatalogName } from './names';
import type { CatalogFile } from './read';

/** Reads a catalog. What is wrong with the file it reports, and gives `undefined`. */
export type ReadCatalog = (name: CatalogName) => Promise<CatalogFile | undefined>;

/** Those of `names` that `t` turns to for a reader of `locale` before any fallback, the closest first. */
function readersOwn(locale: string, names: readonly CatalogName[]): CatalogName[] {
  const locales = matchesOf(
    locale,
    names.map((name) => name.locale),
  );
  return locales.flatMap((each) => names.filter((name) => name.locale === each));
}

/** Whether a message may name another, in any syntax and with any delimiters. */
const mayRefer = (catalog: CatalogFile | undefined) =>
  [...(catalog?.messages.values() ?? [])].some(({ source }) => /\$t\(|[^\p{L}\p{N}\s"'/]\s*>/u.test(source));

/** The files of the base that a locale, whose other files are being checked, does not have at all. */
function absentFiles(
  base: CatalogFile,
  names: readonly CatalogName[],
  family: readonly CatalogName[],
  isI18next: boolean,
): Finding[] {
  const folder = dirname(dirname(base.family));
  const others = names.filter(({ namespace, family }) => namespace && dirname(dirname(family)) === folder);
  const locales = new Set(base.namespace ? others.map(({ locale }) => locale) : []);
  const of = `of ${quote(base.locale)}`;
  return [...locales]
    .filter((locale) => !readersOwn(locale, family).length)
    .flatMap((locale) => {
      const keys = [...groupsOf(base, formsIn([base], isI18next)).keys()];
      const file = base.siblingStem(locale) + extname(base.file);
      return summaryOf(
        file,
        'missing-key',
        keys,
        `${of} is missing, with this file`,
        `${of} are missing, with this file`,
      );
    });
}

/** Checks catalogs, and compares each with the one of the locale `base` beside it, which need not be among them. */
export async function checkCatalogs(
  names: readonly CatalogName[],
  base: string | undefined,
  checker: CatalogChecker,
  read: ReadCatalog,
): Promise<Finding[]> {
  const families = new Families();
  const relativeOf = (name: CatalogName, locale: string) =>
    names.find((each) => each.family === name.family && each.locale === locale) ??
    families.of(name).find((each) => each.locale === locale);
  if (base && !names.some((name) => relativeOf(name, base)))
    fail('bad-option', `--base is ${quote(base)}, but there is no catalog of that locale beside the ones given.`);

  // A file that was named keeps its spelling in the findings.
  const given = new Map(names.map((name) => [`${name.locale} ${name.family}`, name]));
  const readAll = async (wanted: readonly CatalogName[]) => {
    const catalogs = await Promise.all(wanted.map((name) => read(given.get(`${name.locale} ${name.family}`) ?? name)));
    return catalogs.filter((each) => each !== undefined);
  };
  /** Every namespace of the reader's language and of the base. Without a base, any language may be the fallback. */
  const neighboursOf = (name: CatalogName) => {
    const all = families.beside(name);
    return [...readersOwn(name.locale, all), ...all.filter(({ locale }) => !base || locale === base)];
  };

  const findings: Finding[][] = [];
  for (const name of names) {
    const catalog = await read(name);
    if (!catalog) continue;
    const baseName = base ? relativeOf(name, base) : undefined;
    const kin = base ? readersOwn(name.locale, families.of(name)) : [];
    const family = await readAll(kin.filter(({ locale }) => locale !== name.locale));
    // Without a file in the base, every key is a stray.
    const empty = base ? { ...catalog, locale: base, messages: new Map() } : undefined;
    const original = baseName ? await read(baseName) : empty;
    const others = mayRefer(catalog) || mayRefer(original) ? await readAll(neighboursOf(name)) : [];
    findings.push(checker.check(catalog, { base: original, family, others }));
    if (name.locale === base) findings.push(absentFiles(catalog, names, families.of(name), checker.isI18next));
  }
  return findings.flat();
}
