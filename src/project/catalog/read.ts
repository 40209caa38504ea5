import { type Catalog, catalogOf } from '../../catalogs/catalog';
import { readDocument } from '../../node/documents/read';
import type { Warn } from '../../node/errors';
import type { CatalogName } from './names';

/** A catalog, read from its file. */
export type CatalogFile = Catalog & CatalogName;

export async function readCatalog(name: CatalogName, warn: Warn, encoding?: string): Promise<CatalogFile> {
  const document = await readDocument(name.file, warn, encoding);
  if (document.circle) throw document.circle;
  return catalogOf(name, document, warn);
}
