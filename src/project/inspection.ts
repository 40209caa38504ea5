// Checking a project's files, for the command and for the plugin.

import { CatalogChecker } from '../catalogs/check';
import type { Finding } from '../catalogs/findings';
import { type CheckOptions, checkSource, type Diagnostic } from '../check/check';
import type { LoadPartial } from '../check/checker';
import { diagnosticOf } from '../check/report';
import { engineOptions } from '../config/options';
import type { Settings } from '../config/settings';
import { fail, quote, TemplateError } from '../diagnostics/error';
import type { Options } from '../engine/options';
import { resolveOptions } from '../engine/options';
import { documentFormat, readDocument } from '../node/documents/read';
import { fileError, type Warn } from '../node/errors';
import { escapeFor, escapeOf } from '../node/escape';
import type { Match } from '../node/glob';
import { setUp } from '../node/options';
import { FilePartials, type PartialPlace, partialPlaceOf } from '../node/partials';
import { absolutePath } from '../node/paths';
import { readIfText } from '../node/read';
import { stdlib } from '../stdlib';
import { isPlain } from '../values/kinds';
import { asLocale } from '../values/locale';
import { type CatalogName, catalogNameFor } from './catalog/names';
import { type CatalogFile, readCatalog } from './catalog/read';
import { checkCatalogs } from './catalog/run';

export interface InspectOptions {
  /** Whether a file that is no catalog is a template. If not, it is passed over. The default is that each is. */
  isTemplate?: ((path: string) => boolean) | undefined;
  /** Is told of each partial and catalog that is read. */
  onRead?: ((file: string) => void) | undefined;
}

const prepare = (options?: Options) => resolveOptions(stdlib, options);

async function readSchema(file: string, warn: Warn, encoding: string | undefined): Promise<object> {
  const { value } = await readDocument(file, warn, encoding);
  if (isPlain(value)) return value;
  throw fileError(file, 'bad-option', 'Expected a JSON Schema, such as {"type": "object", "properties": {…}}.');
}

async function optionsOf(settings: Settings, warn: Warn): Promise<CheckOptions> {
  const { partials, encoding } = settings;
  const { engine } = setUp({ ...(await engineOptions(settings)), partials, encoding });
  return {
    ...engine,
    schema: settings.schema === undefined ? undefined : await readSchema(settings.schema, warn, encoding),
  };
}

/** One run over some files. */
class Inspection {
  readonly findings: Finding[] = [];
  private readonly catalogs = new Map<string, Promise<CatalogFile | undefined>>();

  constructor(
    private readonly settings: Settings,
    private readonly onRead: InspectOptions['onRead'],
  ) {}

  readonly warn: Warn = (warning) => this.findings.push(diagnosticOf(warning, 'warning'));

  /** Checks a source and the partials in files that it includes. */
  private withPartials(
    source: string,
    options: CheckOptions,
    place: PartialPlace | undefined,
    others?: LoadPartial,
  ): Diagnostic[] {
    const partials = place && new FilePartials(place, this.warn, this.onRead);
    return checkSource(prepare, source, options, (name) => partials?.load(name) ?? others?.(name)).map((diagnostic) => {
      const error = Object.assign(new TemplateError(diagnostic.code, diagnostic.reason), diagnostic);
      return partials ? diagnosticOf(partials.explain(error), diagnostic.severity) : diagnostic;
    });
  }

  template(match: Match, options: CheckOptions): void {
    const { path } = match;
    try {
      const { text } = readIfText(path, this.warn, this.settings.encoding);
      if (text === undefined) return;
      const asRendered = { ...options, name: path, escape: escapeOf(options, escapeFor(path)) };
      for (const finding of this.withPartials(text, asRendered, partialPlaceOf(match, this.settings)))
        this.findings.push({ file: path, ...finding });
    } catch (thrown) {
      this.failed(thrown);
    }
  }

  async allCatalogs(names: readonly CatalogName[], base: string | undefined, options: CheckOptions): Promise<void> {
    const place = partialPlaceOf({ path: '' }, this.settings);
    const checker = new CatalogChecker(options, (source, given, others) =>
      this.withPartials(source, given, place, others),
    );
    for (const finding of await checkCatalogs(names, base, checker, this.read)) this.findings.push(finding);
  }

  private readonly read = (name: CatalogName): Promise<CatalogFile | undefined> => {
    const key = absolutePath(name.file);
    if (!this.catalogs.has(key)) {
      this.onRead?.(name.file);
      this.catalogs.set(
        key,
        readCatalog(name, this.warn, this.settings.encoding).catch((thrown) => this.failed(thrown)),
      );
    }
    return this.catalogs.get(key) as Promise<CatalogFile | undefined>;
  };

  /** A file that cannot be read is a finding like any other, so that the rest are still checked. */
  private failed(thrown: unknown): undefined {
    if (!(thrown instanceof TemplateError)) throw thrown;
    this.findings.push(diagnosticOf(thrown, 'error'));
  }
}

/** The mistakes in templates and catalogs, each once. */
export async function inspectFiles(
  matches: readonly Match[],
  settings: Settings,
  { isTemplate, onRead }: InspectOptions = {},
): Promise<Finding[]> {
  const base = asLocale(settings.base);
  if (settings.base !== undefined && !base)
    fail('bad-option', `--base must be a locale, but is ${quote(settings.base)}.`);
  const inspection = new Inspection(settings, onRead);
  const options = await optionsOf(settings, inspection.warn);
  const names: CatalogName[] = [];
  for (const match of matches) {
    const { path } = match;
    const name = catalogNameFor(path, settings);
    if (name) names.push(name);
    else if (isTemplate?.(path) ?? true) inspection.template(match, options);
    else if (documentFormat(path))
      inspection.warn(fileError(path, 'bad-value', 'This is not checked: its name is no locale. Try --catalog.'));
  }
  // A project's base says nothing of a run over templates alone.
  if (names.length || isTemplate) await inspection.allCatalogs(names, base, options);
  // A partial is checked on its own and with each file that includes it.
  return [...new Map(inspection.findings.map((finding) => [finding.message, finding])).values()];
}
