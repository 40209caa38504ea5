// Finds the mistakes in a catalog, alone and beside the one that it translates.
import { type CheckOptions, checkSource, type Diagnostic } from '../check/check';
import type { LoadPartial } from '../check/checker';
import { type ResolvedOptions, resolveOptions } from '../engine/options';
import { dialectOf } from '../messages/dialect';
import { stdlib } from '../stdlib';
import type { Catalog } from './catalog';
import { compareKeys } from './compare-keys';
import type { Finding } from './findings';
import { checkEndings, groupsOf } from './groups';
import { type CheckSource, MessageChecker } from './message';
import { PathReader } from './paths';
import { formsIn } from './plurals';
import { References } from './references';

const checkAlone = (source: string, options: CheckOptions, others: LoadPartial): Diagnostic[] =>
  checkSource((given) => resolveOptions(stdlib, given), source, options, others);

/** The catalogs that one is judged by. */
export interface Relatives {
  base: Catalog | undefined;
  /** The translations that its readers fall back on, as `pt` supplies what `pt-BR` leaves out. */
  family: readonly Catalog[];
  /** Further catalogs whose messages it may name: other namespaces, and other languages. The closest come first. */
  others?: readonly Catalog[];
}

/** Checks catalogs, each in its own locale. */
export class CatalogChecker {
  private readonly resolved: ResolvedOptions;
  readonly isI18next: boolean;

  constructor(
    private readonly options: CheckOptions,
    private readonly checkSource: CheckSource = checkAlone,
  ) {
    const { schema: _, ...engine } = options;
    this.resolved = resolveOptions(stdlib, engine);
    this.isI18next = !!dialectOf(engine);
  }

  check(catalog: Catalog, { base, family, others = [] }: Relatives): Finding[] {
    const { resolved, isI18next } = this;
    const pair = base ? [catalog, base] : [catalog];
    const inLocale = (wanted: string) => others.filter(({ locale }) => locale === wanted);
    const among = (catalogs: Catalog[]) => new References([...new Set(catalogs)], dialectOf(resolved));
    const references = among([catalog, ...inLocale(catalog.locale), ...family, ...pair, ...others]);
    const options = { ...this.options, locale: catalog.locale };
    const checker = new MessageChecker(catalog, pair, references, resolved, (source, load) =>
      this.checkSource(source, options, load),
    );
    const formOf = formsIn(pair, isI18next);
    const findings = [
      ...[...catalog.messages.values()].flatMap((message) => checker.check(message)),
      ...checkEndings(catalog, groupsOf(catalog, formOf)),
    ];
    const inOrder = (list: Finding[]) => list.sort((one, other) => one.start - other.start);
    if (!base || base === catalog) return inOrder(findings);

    const { placed, summaries } = compareKeys(
      { catalog, paths: new PathReader(resolved, references) },
      { catalog: base, paths: new PathReader(resolved, among([base, ...inLocale(base.locale)])) },
      { family, formOf, isI18next },
    );
    return [...inOrder([...findings, ...placed]), ...summaries];
  }
}
