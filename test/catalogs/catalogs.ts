import { catalogOf } from '../../src/catalogs/catalog';
import { parseJson } from '../../src/node/documents/json';

/** A catalog as if read from a file such as `pl` or `en/cart`. */
export function catalog(name, content) {
  const [locale, namespace] = name.split('/');
  const file = `${name}.json`;
  const warn = (warning) => {
    throw warning;
  };
  return catalogOf({ file, locale, namespace }, parseJson(JSON.stringify(content, undefined, 2), file, warn), warn);
}
