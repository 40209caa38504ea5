import { createTranslator } from '../translator/translator';
import type { Catalogs } from '../translator/types';
import { backend } from './backend';
import type { DataOf, MessagesOptions, Translator } from './types';

export { TemplateError } from '../diagnostics/error';
export type { Numeric } from '../types';
export type { RenderOptions } from './run';
export type { MessagesOptions, Translator };

/**
 * Makes `t` of the catalogs that the build step writes, by locale. A catalog may be a function that loads it. No parser
 * and no evaluator is bundled.
 *
 * @example
 * import en from './build/en.js';
 * const t = createMessages({ en, pl: () => import('./build/pl.js') }, { locale: 'en', fallback: 'en' });
 * t('hi', { name: 'Ida' }); // 'Hi Ida'
 */
export function createMessages<Given extends Catalogs>(
  catalogs: Given,
  options?: MessagesOptions,
): Translator<DataOf<Given>>;
export function createMessages<Data>(catalogs: Catalogs, options?: MessagesOptions): Translator<Data>;
export function createMessages(catalogs: Catalogs, options: MessagesOptions = {}): object {
  return createTranslator(backend, catalogs, options);
}
