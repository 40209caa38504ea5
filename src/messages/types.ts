import type { Options } from '../engine/options';
import type { TranslatorOptions } from '../translator/contract';
import type { Added, Catalogs, TranslatorOf, Wanted } from '../translator/types';
import type { LooseData } from '../types';

/**
 * The engine's options, the languages to turn to, and who hears of a message that fails.
 *
 * @example
 * const options: MessagesOptions = { locale: 'pt-BR', fallback: ['es', 'en'] };
 */
export interface MessagesOptions extends Options, Omit<TranslatorOptions, 'locale'> {}

/**
 * Renders messages by key. `Data` has each key's data, as `pipelet types` writes it. `Given` is the type of the
 * options, by which `add` reads further messages.
 *
 * @example
 * function title(t: Translator<MessageData>) {
 *   return t('cart.size', { n: 3 });
 * }
 */
export interface Translator<Data = Record<string, LooseData>, Given = unknown>
  extends TranslatorOf<Data, MessagesOptions, Given> {
  with(options: MessagesOptions): Translator<Data, Given>;
  load(wanted?: Wanted): Promise<Translator<Data, Given>>;
  add<const More extends Catalogs>(catalogs: More): Translator<Added<Data, More, Given>, Given>;
}
