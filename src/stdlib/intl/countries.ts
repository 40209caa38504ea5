import { hostIntl } from '../../values/host-intl';
import { BY_COUNTRY, LANGUAGES, MINOR_UNITS } from './tables';

/** What a country code such as `DE` stands for. */
export interface Country {
  locale: string;
  currency: string;
}

/** The country with this code, which must be two capital letters. */
export function findCountry(code: string): Country | undefined {
  for (const entry of BY_COUNTRY.split(' ')) {
    // An entry is a currency and the countries that use it. A lower-case start is also the code of one of them.
    const countries = entry.slice(3) + (/^[a-z]/.test(entry) ? entry.slice(0, 2).toUpperCase() : '');
    if (!countries.match(/../g)?.includes(code)) continue;
    const language = LANGUAGES[code] ?? new (hostIntl('Locale'))(`und-${code}`).maximize().language;
    return { locale: `${language}-${code}`, currency: entry.slice(0, 3).toUpperCase() };
  }
  return undefined;
}

/** The decimals of a currency's minor unit in ISO 4217; `undefined` if the standard does not list it. */
export function minorUnitOf(currency: string): number | undefined {
  const exponent = MINOR_UNITS.findIndex((codes) => codes.split(' ').includes(currency));
  if (exponent >= 0) return exponent;
  return ` ${BY_COUNTRY.toUpperCase()}`.includes(` ${currency}`) ? 2 : undefined;
}
