// The `.d.ts` of a module: the data that its template, or each of its keys, needs.
import type { Catalog } from '../catalogs/catalog';
import { declarationsOf } from '../catalogs/declarations';
import { typesOf } from '../catalogs/types';
import type { Path } from '../check/paths';
import { entriesOf } from '../messages/catalog';
import { dialectOf } from '../messages/dialect';
import { text } from './code';
import { HEADER, RULES } from './module';
import type { Build } from './options';

/** `declarations` is what `pipelet types` would write, which opens with a comment of its own. */
function moduleTypes(declarations: string, kind: string, data: string): string {
  const body = declarations.replace(/^(\/\/.*\n)+\n?/, '').replace(/^\/\*\*.*createMessages.*\n/m, '');
  const last = `declare const generated: ${kind}<${data}>;\nexport default generated;\n`;
  return `${HEADER}import type { ${kind} } from ${text(RULES)};\n${body}\n${last}`;
}

export function templateTypes(data: Path): string {
  const declarations = declarationsOf('Needs', [{ key: 'data', data: [data] }]).replace(
    'export interface',
    'interface',
  );
  return moduleTypes(`${declarations}export type TemplateData = Needs["data"];\n`, 'GeneratedTemplate', 'TemplateData');
}

export function catalogTypes(content: object, locale: string, { engine }: Build): string {
  const messages = new Map(
    entriesOf(content).map(({ key, path, value }) => [key, { key, path, source: String(value) }]),
  );
  const document = { source: '', value: content, spanOf: () => undefined };
  const catalog: Catalog = { file: locale, locale, namespace: undefined, document, messages, tree: content };
  const dialect = dialectOf(engine);
  const { declarations } = typesOf([catalog], engine, 'MessageData');
  return moduleTypes(
    declarations,
    'GeneratedCatalog',
    dialect ? `MessageData, ${text(dialect.defaultNS)}` : 'MessageData',
  );
}
