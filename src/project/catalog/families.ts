import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { statOf } from '../../node/paths';
import { asLocale } from '../../values/locale';
import { type CatalogName, catalogNameOf } from './names';

const filesIn = (folder: string) => (statOf(folder)?.isDirectory() ? readdirSync(folder).sort() : []);

/** The catalog beside this one that holds another locale, however its tag and its extension are spelt. */
export function siblingOf(name: CatalogName, locale: string): CatalogName | undefined {
  const pattern = name.siblingStem('*');
  const holder = dirname(pattern);
  const folders =
    basename(holder) === '*'
      ? filesIn(dirname(holder))
          .filter((folder) => asLocale(folder) === locale)
          .map((folder) => join(dirname(holder), folder))
      : [holder];
  return folders
    .flatMap((folder) => filesIn(folder).flatMap((file) => catalogNameOf(join(folder, file)) ?? []))
    .find((each) => each.locale === locale && each.family === name.family);
}
