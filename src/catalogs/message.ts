// Finds the mistakes in one message of a catalog.
import type { Include } from '../ast/nodes';
import type { CheckOptions, Diagnostic } from '../check/check';
import type { LoadPartial } from '../check/checker';
import { storedPartial } from '../check/walk';
import { quote, type Span } from '../diagnostics/error';
import type { ResolvedOptions } from '../engine/options';
import { dialectOf } from '../messages/dialect';
import type { Catalog, CatalogMessage } from './catalog';
import { type Fault, type Finding, findingIn } from './findings';
import { i18nextForms } from './i18next-forms';
import { i18nextSlips } from './i18next-slips';
import { astOf, nodesIn } from './nodes';
import { oldStems } from './plurals';
import { hasDefault, type References } from './references';
import { closedNames, tagFaults } from './tags';

/** Checks one source with the command's partials. `others` is asked for a name that no partial has. */
export type CheckSource = (source: string, options: CheckOptions, others: LoadPartial) => Diagnostic[];

/** `$t(key)`, as far as it can be told without its reader. */
const NESTING = /\$t\(\s*([^\s(){},]+)\s*[,)]/g;

export class MessageChecker {
  private readonly isI18next: boolean;
  private readonly closed: ReadonlySet<string>;
  private readonly oldStems: ReadonlySet<string>;

  /** `pair` is the catalog and its base. */
  constructor(
    private readonly catalog: Catalog,
    pair: readonly Catalog[],
    private readonly references: References,
    private readonly options: ResolvedOptions,
    private readonly checkSource: (source: string, others: LoadPartial) => Diagnostic[],
  ) {
    this.isI18next = !!dialectOf(options);
    this.closed = closedNames(pair);
    this.oldStems = oldStems(pair);
  }

  check(message: CatalogMessage): Finding[] {
    const faults = this.isI18next ? this.ofI18next(message) : this.options.syntax ? [] : this.ofNative(message);
    return [...this.asTemplate(message), ...faults.map((fault) => findingIn(this.catalog, message, fault))];
  }

  private asTemplate(message: CatalogMessage): Finding[] {
    const { catalog, references } = this;
    const included = new Map<string, string>();
    const load = (name: string) => {
      const partial = storedPartial(this.options.partials, name) as string | undefined;
      if (partial !== undefined) return partial;
      // i18next prints a key that it lacks, so that is a warning of its own.
      const source =
        references.find(name, catalog, message)?.members.at(-1)?.source ?? (this.isI18next ? '' : undefined);
      if (source !== undefined) included.set(name, source);
      return source;
    };
    return this.checkSource(message.source, load).flatMap((finding): Finding | [] => {
      const { code, file, severity, reason } = finding;
      // One schema serves every message, and none reads all of it.
      if (code === 'unused-variable') return [];
      if (file === undefined) return findingIn(catalog, message, this.reworded(finding));
      const source = included.get(file);
      if (source === undefined) return finding;
      // What an included message has wherever it stands is reported at its own key.
      if (this.checkSource(source, load).some((each) => each.reason === reason)) return [];
      return findingIn(catalog, message, {
        severity,
        code,
        reason: `In ${quote(file)}, which this includes: ${reason}`,
      });
    });
  }

  private reworded(finding: Diagnostic): Fault {
    const [, key, advice] =
      (finding.code === 'unknown-partial' && /^Unknown partial "(.*?)"\.(.*)/s.exec(finding.reason)) || [];
    if (key === undefined || advice?.includes('Did you mean')) return finding;
    const better = this.references.suggest(key, this.catalog) || ' Add it to a catalog, or to the partials.';
    return { ...finding, reason: `Unknown partial "${key}", and no message has that key.${better}` };
  }

  private ofNative(message: CatalogMessage): Fault[] {
    const { source } = message;
    const nestings = [...source.matchAll(NESTING)].flatMap(({ 0: whole, 1: key = '', index }) =>
      this.unknownKey(key.replace(':', '.'), message, { start: index, end: index + whole.length }),
    );
    const ast = source.includes('<') ? astOf(source, this.options) : undefined;
    return [...i18nextForms(message, this.catalog, this.oldStems), ...nestings, ...tagFaults(source, ast, this.closed)];
  }

  private ofI18next(message: CatalogMessage): Fault[] {
    const { source } = message;
    const ast = /\$t\(|\{\{/.test(source) ? astOf(source, this.options) : undefined;
    const nestings = nodesIn(ast)
      .filter((node): node is Include => node.type === 'include' && !hasDefault(node))
      .flatMap((node) => this.unknownKey(this.references.keyOf(node), message, node));
    return [...nestings, ...i18nextSlips(ast, this.options), ...tagFaults(source, undefined, this.closed)];
  }

  private unknownKey(key: string | undefined, message: CatalogMessage, { start, end }: Span): Fault[] {
    const { catalog, references } = this;
    if (key === undefined || references.find(key, catalog, message)) return [];
    const reason = `There is no message ${quote(key)}.${references.suggest(key, catalog) || ' Add it to a catalog.'}`;
    return [{ severity: 'warning', code: 'unknown-key', reason, start, end }];
  }
}
