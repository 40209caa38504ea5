import type { LoadOptions } from '../runtime';
import type { CatalogData, ReadingOptions } from '../translator/catalog-data';
import type { Catalogs } from '../translator/types';
import type { LooseData } from '../types';
import type { OptionsArgument } from '../types/arguments';
import { translatorOf } from './backend';
import { asAsts, asSources } from './openers';
import type { MessagesOptions, Translator } from './types';

export type { LooseData, Numeric } from '../types';
export type { MessagesOptions, Translator };

/**
 * Makes `t` of catalogs by locale, flat or nested. A message is compiled when it is first rendered. Constant
 * catalogs type the keys and their data; for JSON, pass the type that `pipelet types` writes.
 *
 * @example
 * const t = createMessages({ en: { hi: 'Hi {{ name }}' }, de: { hi: 'Hallo {{ name }}' } }, { locale: 'de' });
 * t('hi', { name: 'Ida' }); // 'Hallo Ida'
 */
export function createMessages<const Given extends Catalogs, const Added>(
  catalogs: Given,
  options?: OptionsArgument<Added, MessagesOptions>,
): Translator<CatalogData<Given, Added>, ReadingOptions<Added>>;
export function createMessages<Data>(catalogs: Catalogs, options?: MessagesOptions): Translator<Data>;
export function createMessages(catalogs: Catalogs, options: MessagesOptions = {}): object {
  return translatorOf(catalogs, asSources, options);
}

/**
 * Makes `t` of the catalogs that `pipelet compile` writes. No parser is bundled and no function is registered.
 *
 * @example
 * import { number, pluralForm } from 'pipelet/stdlib';
 * const t = loadMessages({ en, pl }, { locale: 'pl', fallback: 'en', formatters: { number, pluralForm } });
 */
export function loadMessages<Data = Record<string, LooseData>>(
  catalogs: Catalogs,
  options: LoadOptions & Pick<MessagesOptions, 'fallback' | 'onFailure'> = {},
): Translator<Data> {
  return translatorOf(catalogs, asAsts, options as MessagesOptions) as Translator<Data>;
}
