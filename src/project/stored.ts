// A template's or a catalog's file as ASTs, for `load` and `loadMessages`.
import type { Ast } from '../ast/nodes';
import { errorInFile } from '../catalogs/catalog';
import { engineOptions } from '../config/options';
import type { Settings } from '../config/settings';
import { fail, TemplateError } from '../diagnostics/error';
import type { Options } from '../engine/options';
import { parse } from '../index';
import { throwAll, type Warn } from '../node/errors';
import { escapeFor } from '../node/escape';
import type { Match } from '../node/glob';
import { readText } from '../node/read';
import type { EscapeMode } from '../values/escape';
import { type CatalogName, catalogNameFor } from './catalog/names';
import { readCatalog } from './catalog/read';

/** The escaping is stored, because `load` cannot tell that a template was an HTML file. */
function astOf(source: string, options: Options, usual?: EscapeMode): Ast {
  const ast = parse(source, options);
  const { escape: ofSyntax, ...defaults } = ast.defaults ?? {};
  const mode = (options.escape as EscapeMode | false | undefined) ?? usual ?? ofSyntax;
  return mode === undefined ? ast : { ...ast, defaults: mode ? { ...defaults, escape: mode } : defaults };
}

async function catalogAsts(name: CatalogName, options: Options, settings: Settings, warn: Warn) {
  const catalog = await readCatalog(name, warn, settings.encoding);
  const errors: TemplateError[] = [];
  const entries = [...catalog.messages.values()].flatMap((message): [string, Ast][] => {
    try {
      return [[message.key, astOf(message.source, options)]];
    } catch (thrown) {
      if (!(thrown instanceof TemplateError)) throw thrown;
      errors.push(errorInFile(catalog, message, thrown));
      return [];
    }
  });
  throwAll(errors);
  return Object.fromEntries(entries);
}

/** The AST of a template, or the ASTs of a catalog by key. */
export async function storedOf({ path, relative }: Match, settings: Settings, warn: Warn): Promise<object> {
  if (settings.escape === 'strict-html')
    fail(
      'bad-option',
      'An AST cannot hold strict-html. Compile with --escape html, and give "load" the option escape: strictHtml.',
    );
  const options = await engineOptions(settings);
  const name = catalogNameFor(path, settings);
  if (name) return catalogAsts(name, options, settings, warn);
  const ast = astOf(readText(path, warn, settings.encoding), { ...options, name: path }, escapeFor(path));
  // The path on the machine that built it is no business of the app's.
  return { ...ast, name: relative };
}
