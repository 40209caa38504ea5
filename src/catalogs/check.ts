// Finds the mistakes in a catalog, alone and beside the one that it translates.
import { type CheckOptions, checkSource, type Diagnostic } from '../check/check';
import { quote, TemplateError } from '../diagnostics/error';
import { resolveOptions } from '../engine/options';
import { lineageOf } from '../messages/languages';
import { stdlib } from '../stdlib';
import type { Catalog } from './catalog';
import { compareVariables, type ReadPaths } from './compare';
import { type Finding, findingIn, summaryOf } from './findings';
import { checkEndings, groupsOf, pluralStems } from './groups';
import { pathReader } from './paths';

/** Checks one source with the command's partials. */
export type CheckSource = (source: string, options: CheckOptions) => Diagnostic[];

const checkAlone: CheckSource = (source, options) =>
  checkSource((given) => resolveOptions(stdlib, given), source, options);

/** The catalogs that one is judged by. */
export interface Relatives {
  base: Catalog | undefined;
  /** Its translations, among which `pt` may supply what `pt-BR` leaves out. */
  family: readonly Catalog[];
}

/** Checks catalogs, each in its own locale. */
export class CatalogChecker {
  private readonly read: ReadPaths;

  constructor(
    private readonly options: CheckOptions,
    private readonly checkSource = checkAlone,
  ) {
    const { schema: _, ...engine } = options;
    const read = pathReader(engine);
    this.read = (source) => {
      try {
        return read(source);
      } catch (thrown) {
        // The check of the message itself reports it.
        if (thrown instanceof TemplateError) return undefined;
        throw thrown;
      }
    };
  }

  check(catalog: Catalog, { base, family }: Relatives): Finding[] {
    const stems = pluralStems(base ? [catalog, base] : [catalog]);
    const groups = groupsOf(catalog, stems);
    const findings = [...this.messages(catalog), ...checkEndings(catalog, groups)];
    const inOrder = () => findings.sort((one, other) => one.start - other.start);
    if (!base || base === catalog) return inOrder();

    const originals = groupsOf(base, stems);
    const empty: string[] = [];
    for (const [key, members] of groups) {
      const original = originals.get(key);
      for (const member of original ? members : []) {
        if (!member.source && original?.some(({ source }) => source)) empty.push(member.key);
        else findings.push(...compareVariables(catalog, member, original ?? [], base.locale, this.read));
      }
    }
    const lineage = lineageOf(catalog.locale);
    const own = [catalog, ...family].filter(({ locale }) => lineage.includes(locale));
    const supplied = own.map((each) => groupsOf(each, stems));
    const missing = [...originals.keys()].filter((key) => !supplied.some((each) => each.has(key)));
    const stray = [...groups.keys()].filter((key) => !originals.has(key));
    const [{ file }, name] = [catalog, quote(base.locale)];
    return [
      ...inOrder(),
      ...summaryOf(file, 'missing-key', missing, `of ${name} is missing`, `of ${name} are missing`),
      ...summaryOf(file, 'missing-key', empty, 'is empty, and prints nothing', 'are empty, and print nothing'),
      ...summaryOf(file, 'stray-key', stray, `is not in ${name}`, `are not in ${name}`),
    ];
  }

  private messages(catalog: Catalog): Finding[] {
    const options = { ...this.options, locale: catalog.locale };
    return [...catalog.messages.values()].flatMap((message) =>
      this.checkSource(message.source, options).flatMap((finding): Finding | [] => {
        // One schema serves every message, and none reads all of it.
        if (finding.code === 'unused-variable') return [];
        const isInPartial = finding.file !== undefined;
        return isInPartial ? finding : findingIn(catalog, message, finding);
      }),
    );
  }
}
