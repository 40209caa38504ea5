// Finds the catalogs that lie beside one.

import { basename, dirname } from 'node:path';
import { filesIn, joinPath } from '../../node/paths';
import { asLocale } from '../../values/locale';
import { type CatalogName, catalogNameOf } from './names';

function catalogsIn(holder: string): CatalogName[] {
  const folders =
    basename(holder) === '*'
      ? filesIn(dirname(holder))
          .filter((folder) => asLocale(folder))
          .map((folder) => joinPath(dirname(holder), folder))
      : [holder];
  return folders.flatMap((folder) => filesIn(folder).flatMap((file) => catalogNameOf(joinPath(folder, file)) ?? []));
}

/** Lists each folder once. */
export class Families {
  private readonly listed = new Map<string, CatalogName[]>();

  /** The catalogs of every locale and namespace that are laid out with this one. */
  beside(name: CatalogName): CatalogName[] {
    const holder = dirname(name.siblingStem('*'));
    const names = this.listed.get(holder) ?? catalogsIn(holder);
    this.listed.set(holder, names);
    return names;
  }

  /** A catalog and its translations, however their tags and extensions are spelt. */
  of(name: CatalogName): CatalogName[] {
    return this.beside(name).filter(({ family }) => family === name.family);
  }
}
