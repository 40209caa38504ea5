import type { Options } from '../engine/options';
import type { TranslatorOptions } from '../translator/contract';
import type { TranslatorOf } from '../translator/types';
import type { LooseData } from '../types';

/**
 * The engine's options, the languages to turn to, and who hears of a message that fails.
 *
 * @example
 * const options: MessagesOptions = { locale: 'pt-BR', fallback: ['es', 'en'] };
 */
export interface MessagesOptions extends Options, Omit<TranslatorOptions, 'locale'> {}

/**
 * Renders messages by key. `Data` has each key's data, as `pipelet types` writes it.
 *
 * @example
 * function title(t: Translator<MessageData>) {
 *   return t('cart.size', { n: 3 });
 * }
 */
export type Translator<Data = Record<string, LooseData>> = TranslatorOf<Data, MessagesOptions>;
