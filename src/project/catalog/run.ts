import { dirname, extname } from 'node:path';
import type { CatalogChecker } from '../../catalogs/check';
import { type Finding, summaryOf } from '../../catalogs/findings';
import { groupsOf, pluralStems } from '../../catalogs/groups';
import { fail, quote } from '../../diagnostics/error';
import { lineageOf } from '../../messages/languages';
import { siblingOf } from './families';
import type { CatalogName } from './names';
import type { CatalogFile } from './read';

/** Reads a catalog. What is wrong with the file it reports, and gives `undefined`. */
export type ReadCatalog = (name: CatalogName) => Promise<CatalogFile | undefined>;

/** The files of the base that a locale, whose other files are being checked, does not have at all. */
function absentFiles(base: CatalogFile, names: readonly CatalogName[]): Finding[] {
  const folder = dirname(dirname(base.family));
  const others = names.filter(({ namespace, family }) => namespace && dirname(dirname(family)) === folder);
  const locales = new Set(base.namespace ? others.map(({ locale }) => locale) : []);
  const of = `of ${quote(base.locale)}`;
  return [...locales]
    .filter((locale) => !lineageOf(locale).some((each) => siblingOf(base, each)))
    .flatMap((locale) => {
      const keys = [...groupsOf(base, pluralStems([base])).keys()];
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
  const relativeOf = (name: CatalogName, locale: string) =>
    names.find((each) => each.family === name.family && each.locale === locale) ?? siblingOf(name, locale);
  if (base && !names.some((name) => relativeOf(name, base)))
    fail('bad-option', `--base is ${quote(base)}, but there is no catalog of that locale beside the ones given.`);

  const findings: Finding[][] = [];
  for (const name of names) {
    const catalog = await read(name);
    if (!catalog) continue;
    const baseName = base ? relativeOf(name, base) : undefined;
    const parents = base ? lineageOf(name.locale).flatMap((locale) => relativeOf(name, locale) ?? []) : [];
    const family = (await Promise.all(parents.map(read))).filter((each) => each !== undefined);
    // Without a file in the base, every key is a stray.
    const empty = base ? { ...catalog, locale: base, messages: new Map() } : undefined;
    findings.push(checker.check(catalog, { base: baseName ? await read(baseName) : empty, family }));
    if (name.locale === base) findings.push(absentFiles(catalog, names));
  }
  return findings.flat();
}
