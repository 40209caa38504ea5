import peer from 'i18next';
import { createMessages } from 'pipelet/messages';
import { i18next } from 'pipelet/syntax';

/** Our `t` and a real i18next over the same catalogs, which hold the default namespace. */
export function bothOf(catalogs, locale = 'en', options = {}) {
  const resources = Object.fromEntries(Object.entries(catalogs).map(([tag, translation]) => [tag, { translation }]));
  const theirs = peer.createInstance();
  const interpolation = { escapeValue: options.escape !== false };
  theirs.init({ lng: locale, fallbackLng: 'en', resources, initAsync: false, interpolation });
  return { theirs, t: createMessages(catalogs, { locale, fallback: 'en', syntax: i18next(), ...options }) };
}
