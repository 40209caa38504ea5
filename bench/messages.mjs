// One call of `t` beside i18next's, on the same catalogs and keys.
import peer from 'i18next';
import { createMessages } from 'pipelet/messages';
import { i18next } from 'pipelet/syntax';

const en = {
  save: 'Save',
  hi: 'Hi {{name}}',
  seat_one: '{{count}} seat',
  seat_other: '{{count}} seats',
  total: 'Total {{count, currency(EUR)}}',
  offer: '{{name}} has $t(seat)',
  untranslated: 'Bye {{name}}',
};
const pl = {
  save: 'Zapisz',
  hi: 'Cześć {{name}}',
  seat_one: '{{count}} miejsce',
  seat_few: '{{count}} miejsca',
  seat_many: '{{count}} miejsc',
  total: 'Razem {{count, currency(EUR)}}',
  offer: '{{name}} ma $t(seat)',
};
const KEYS = ['save', 'hi', 'seat', 'total', 'offer', 'untranslated'];
const NAMES = ['Ida', 'Bartholomew', 'Zoë', 'A & B', 'Kim'];

/** A workload for `timeWorkloads`: text, a name, a plural, a format, a nested message and a fallback, by turns. */
export async function messagesWorkload() {
  const ours = createMessages({ en, pl }, { locale: 'pl', fallback: 'en', syntax: i18next() });
  const resources = { en: { translation: en }, pl: { translation: pl } };
  const theirs = await peer.createInstance().init({ lng: 'pl', fallbackLng: 'en', resources });
  const inputs = Array.from({ length: 3000 }, (_, index) => ({
    key: KEYS[index % KEYS.length],
    data: { name: NAMES[index % NAMES.length], count: index % 101 },
  }));
  return {
    inputs,
    contenders: { pipelet: ({ key, data }) => ours(key, data), i18next: ({ key, data }) => theirs(key, data) },
  };
}
