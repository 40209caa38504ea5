import { BoundedCache } from './cache';

const locales = /* @__PURE__ */ new BoundedCache<string, string>(200);
const zones = /* @__PURE__ */ new BoundedCache<string, string>(600);

/** No real tag or zone comes near this, and Intl's parsers are slow on long input. */
const LONGEST_NAME = 100;

/** A zone that is only an offset, such as "+02:00". Intl in Node 20 does not take one. */
export const OFFSET_ZONE = /^[+-]([01]\d|2[0-3])(:?[0-5]\d)?$/;

function validated(cache: BoundedCache<string, string>, name: unknown, read: (name: string) => string) {
  if (typeof name !== 'string' || name.length > LONGEST_NAME) return undefined;
  try {
    return cache.get(name) ?? cache.set(name, read(name));
  } catch {
    return undefined;
  }
}

/** The canonical form of a BCP 47 tag, with `pt_BR` read as `pt-BR`; `undefined` if it is none. */
export function asLocale(tag: unknown): string | undefined {
  return validated(locales, tag, (name) => {
    const spelt = name.replaceAll('_', '-');
    // A host that cannot check a tag may still render what needs no locale.
    return globalThis.Intl?.getCanonicalLocales?.(spelt)[0] ?? spelt;
  });
}

/** The zone as it was given, or `undefined` if Intl does not know it. */
export function asTimeZone(zone: unknown): string | undefined {
  return validated(
    zones,
    zone,
    (timeZone) =>
      (OFFSET_ZONE.test(timeZone) || !globalThis.Intl?.DateTimeFormat || new Intl.DateTimeFormat('en', { timeZone })) &&
      timeZone,
  );
}

export function isCurrencyCode(code: unknown): boolean {
  return typeof code === 'string' && /^[a-z]{3}$/i.test(code);
}
