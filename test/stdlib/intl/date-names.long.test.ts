import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { compile } from 'pipelet';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const folder = join(dirname(require.resolve('cldr-dates-full/package.json')), 'main');
const locales = readdirSync(folder).filter(
  (locale) => locale !== 'und' && new Intl.DateTimeFormat(locale).resolvedOptions().locale === locale,
);
const hasSameData = require('cldr-dates-full/package.json').version.startsWith(
  `${Number.parseInt(process.versions.cldr, 10)}.`,
);

const DATES = {
  months: Array.from({ length: 12 }, (_, month) => Date.UTC(2026, month, 15)),
  days: Array.from({ length: 7 }, (_, day) => Date.UTC(2026, 2, 1 + day)),
};
const FIELDS = [
  ['M', 'months', 'format'],
  ['L', 'months', 'stand-alone'],
  ['E', 'days', 'format'],
  ['c', 'days', 'stand-alone'],
];

// With another release of CLDR in the host, the names themselves differ.
test.runIf(hasSameData).each(FIELDS)(
  "%s gives CLDR's names of %s (%s) in every locale",
  (letter, field, context) => {
    expect(locales.length).toBeGreaterThan(500);
    const wrong = locales.flatMap((locale) => {
      const names = require(join(folder, locale, 'ca-gregorian.json')).main[locale].dates.calendars.gregorian[field][
        context
      ];
      return ['abbreviated', 'wide', 'narrow'].flatMap((width, index) => {
        const template = compile(`{{ d | date:"${letter.repeat(3 + index)}" }}`, { locale, timeZone: 'UTC' });
        const given = DATES[field].map((d) => template({ d })).join();
        return given === Object.values(names[width]).join() ? [] : `${locale} ${width}: ${given}`;
      });
    });
    expect(wrong).toEqual([]);
  },
  60_000,
);
