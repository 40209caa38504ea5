import { createMessages } from 'pipelet/messages';
import { price } from './formatters.js';
import type { MessageData } from './message-data';

/** Each language in its own words. */
export const LANGUAGES = { en: 'English', pl: 'Polski', ar: 'العربية' };

/** Nothing is loaded until `messages.load(…)`, which gives a `t`. */
export const messages = createMessages<MessageData>(
  {
    en: () => import('../locales/en.json'),
    pl: () => import('../locales/pl.json'),
    ar: () => import('../locales/ar.json'),
  },
  {
    locale: 'en',
    fallback: 'en',
    currency: 'EUR',
    // The shop's zone, so that the server and every browser print the same times.
    timeZone: 'Europe/Warsaw',
    formatters: { price },
    // A slip in a translation shows the English message, and not an empty page.
    onFailure: (error) => console.error(error),
  },
);

declare module 'pipelet/react/client' {
  interface Register {
    t: typeof messages;
  }
}
