import { type Catalog, catalogOf } from '../../catalogs/catalog';
import { readDocument } from '../../node/documents/read';
import type { Warn } from '../../node/errors';
import type { CatalogName } from './names';

export { errorInFile } from '../../catalogs/catalog';

/** A catalog, read from its file. */
export type CatalogFile = Catalog & CatalogName;

export async function readCatalog(name: CatalogName, warn: Warn, encoding?: string): Promise<CatalogFile> {
  return catalogOf(name, await readDocument(name.file, warn, encoding), warn);
}
