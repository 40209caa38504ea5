'use client';

// The entry for client components: a `t` in React's context.
import { createContext, createElement, type ReactNode, useContext, useEffect, useState } from 'react';
import type { Message as BuiltMessage } from '../translator/contract';
import type { BareKey } from '../translator/key-data';
import type { TranslatorOf, Wanted } from '../translator/types';
import type { MessageData } from './message-data';
import { compact, type LentRules } from './nodes';
import { renderNodes } from './render';

/**
 * Names the app's `t`, whose keys and data `useMessages` and `<Message>` then have.
 *
 * @example
 * declare module 'pipelet/react/client' {
 *   interface Register {
 *     t: typeof t;
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: apps add to it
export interface Register {}

type AppTranslator = Register extends { t: infer Given } ? Given : TranslatorOf;

type AppData = AppTranslator extends { readonly '~data'?: infer Data } ? Data : never;

/** What the provider needs of a `t`, whichever entry made it. */
interface AnyTranslator {
  readonly locale: string;
  load(wanted?: Wanted): Promise<AnyTranslator>;
}

/**
 * A `t` whose catalogs are loaded, and perhaps a locale to change to.
 *
 * @example
 * const props: MessagesProviderProps = { t, locale: 'pl', onLoadError: console.error };
 */
export interface MessagesProviderProps {
  /** A route's `t` may have more keys than the registered one, or fewer. */
  t: AnyTranslator & (Register extends { t: unknown } ? { readonly '~data'?: Partial<AppData> } : unknown);
  /** What `t.load` takes. The children keep their language until it is loaded. */
  locale?: Wanted;
  /** Hears that `locale` failed to load. Without it, that is an unhandled rejection. */
  onLoadError?: ((error: unknown) => void) | undefined;
  children?: ReactNode;
}

const Context = /* @__PURE__ */ createContext<AnyTranslator | undefined>(undefined);

/**
 * Gives `t` to the components inside it.
 *
 * @example
 * <MessagesProvider t={await t.load(navigator.languages)} locale={chosen}><App /></MessagesProvider>;
 */
export function MessagesProvider({ t, locale, onLoadError, children }: MessagesProviderProps): ReactNode {
  if (!t?.load) throw new Error('The provider needs a "t". Await the result of t.load().');
  const [loaded, setLoaded] = useState<[from: AnyTranslator, to: AnyTranslator]>();
  // As text, since a list is a new one at each render.
  const wanted = `${locale ?? ''}` || t.locale;
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new handler is no reason to load again
  useEffect(() => {
    if (wanted === t.locale) return setLoaded(undefined);
    let isLatest = true;
    t.load(wanted).then(
      (to) => isLatest && setLoaded([t, to]),
      onLoadError && ((error) => isLatest && onLoadError(error)),
    );
    return () => {
      isLatest = false;
    };
  }, [t, wanted]);
  return createElement(Context.Provider, { value: loaded?.[0] === t ? loaded[1] : t }, children);
}

/**
 * The `t` of the nearest provider. The component renders again when the language changes.
 *
 * @example
 * const t = useMessages();
 * return <input lang={t.locale} dir={t.dir} placeholder={t('search')} />;
 */
export function useMessages(): AppTranslator {
  const t = useContext(Context);
  if (!t) throw new Error('Add a <MessagesProvider>.');
  return t as AppTranslator;
}

/** `t.parts` as React calls it: with a function that renders the message, and so fails under `t`'s own policy. */
type RenderBy = (
  key: string,
  data: unknown,
  use: (message: BuiltMessage, rules: LentRules) => ReactNode[],
) => ReactNode[];

/**
 * Renders a message whose data may hold elements and wrappers.
 *
 * @example
 * <Message id="terms" data={{ link: <a href="/terms" /> }} />;
 */
export function Message<Key extends keyof AppData & string>(props: {
  id: BareKey<AppData, Key>;
  data?: undefined;
}): ReactNode;
export function Message<Key extends keyof AppData & string, const Passed>(props: {
  id: Key;
  data: MessageData<AppData, Key, Passed>;
}): ReactNode;
export function Message({ id, data }: { id: string; data?: unknown }): ReactNode {
  const renderBy = useMessages().parts as unknown as RenderBy;
  const nodes = renderBy(id, data, (message, rules) =>
    renderNodes((adapted, mark) => message.parts(adapted, { mark }), data, rules),
  );
  return compact(nodes);
}
