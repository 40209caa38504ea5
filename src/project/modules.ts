// A template's or a catalog's file as an ES module, for the command and for the plugin.
import { dirname, isAbsolute, relative } from 'node:path';
import { errorInFile } from '../catalogs/catalog';
import { loadFunctions } from '../config/functions';
import { engineOptions } from '../config/options';
import type { Settings } from '../config/settings';
import { TemplateError } from '../diagnostics/error';
import {
  type Generated,
  type GenerateOptions,
  generateCatalog,
  generateTemplate,
  type MessageError,
} from '../generate';
import type { Warn } from '../node/errors';
import { escapeFor, escapeOf, isXml } from '../node/escape';
import type { Match } from '../node/glob';
import { withSlashes } from '../node/glob/patterns';
import { FilePartials, partialPlaceOf } from '../node/partials';
import { absolutePath, pathFrom, statOf } from '../node/paths';
import { readText } from '../node/read';
import { type CatalogName, catalogNameFor } from './catalog/names';
import { readCatalog } from './catalog/read';

interface Occasion {
  /** The file that the module will be, from which it imports the user's functions. */
  output: string;
  warn: Warn;
  /** Is told of each partial that is read. */
  onRead?: (file: string) => void;
}

/** A package keeps its name. A file is named from the module, so that a project can be moved. */
function specifierOf(module: string, file: string, output: string): string {
  if (!isAbsolute(module) && !module.startsWith('.') && !statOf(pathFrom('.', module))?.isFile()) return module;
  const path = withSlashes(relative(dirname(absolutePath(output)), file));
  return path.startsWith('../') || isAbsolute(path) ? path : `./${path}`;
}

async function optionsOf(settings: Settings, output: string): Promise<GenerateOptions> {
  const imports = Array.from(await loadFunctions(settings.use), ([name, { module, file, route }]) => [
    name,
    { from: specifierOf(module, file, output), route },
  ]);
  // The host's functions would read the machine that builds.
  const engine = await engineOptions({ ...settings, host: false });
  return { ...engine, imports: Object.fromEntries(imports), fastPaths: settings.fastPaths };
}

async function catalogModule(name: CatalogName, options: GenerateOptions, settings: Settings, warn: Warn) {
  const catalog = await readCatalog(name, warn, settings.encoding);
  try {
    return generateCatalog(catalog.tree, name.locale, options);
  } catch (thrown) {
    const { key, file } = thrown as Partial<MessageError>;
    const message = thrown instanceof TemplateError && (!file || file === key) && catalog.messages.get(key as string);
    throw message ? errorInFile(catalog, message, thrown) : thrown;
  }
}

/** Errors are placed in the file at fault. */
export async function moduleOf(
  match: Match,
  settings: Settings,
  { output, warn, onRead }: Occasion,
): Promise<Generated> {
  const { path } = match;
  const name = catalogNameFor(path, settings);
  const place = partialPlaceOf(name ? { path: '' } : match, settings);
  const partials = place && new FilePartials(place, warn, onRead);
  const options = { ...(await optionsOf(settings, output)), partials: partials?.load };
  try {
    if (name) return await catalogModule(name, options, settings, warn);
    const source = readText(path, warn, settings.encoding);
    return generateTemplate(source, {
      ...options,
      name: path,
      escape: escapeOf(options, escapeFor(path), isXml(path)),
    });
  } catch (thrown) {
    throw partials ? partials.explain(thrown) : thrown;
  }
}
