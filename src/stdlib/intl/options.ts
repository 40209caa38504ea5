import { fail, quote } from '../../diagnostics/error';
import type { Settings } from '../../values/contract';
import { hostIntl } from '../../values/host-intl';
import { describe, isObject } from '../../values/kinds';
import { asLocale } from '../../values/locale';
import { decimalText } from '../../values/numeric';
import { type Built, construct, type IntlName } from './construct';

/** Named arguments, as a template wrote them. */
export type Options = Readonly<Record<string, unknown>>;

/** Shared by every template through a cache, so it is handed the settings and never holds them. */
export type Formatter<Value> = (value: Value, settings: Settings) => string;

/** Fast paths cost more to learn than a few calls of Intl, so a template that is used once never learns. */
export const USES_BEFORE_LEARNING = 10;

/** Steps for a new Intl object. They cover its native memory too, which a compiled template keeps alive. */
export const BUILD_STEPS = 1000;

/** Bounds cache keys, and the work that one date pattern can ask for. */
const LONGEST_ARGUMENT = 200;

const SYSTEMS = ['calendar', 'numberingSystem'];

export function badArgument(wanted: string, value: unknown, advice = ''): never {
  return fail('bad-argument', `Expected ${wanted}, but got ${describe(value)}.${advice}`);
}

/** A piece of a cache key. Text carries its length, so that no argument can pose as several. */
export function keyOf(argument: unknown): string {
  if (argument === undefined || argument === null) return ',';
  if (typeof argument === 'number' || typeof argument === 'boolean') return `,${argument}`;
  if (typeof argument === 'string' && argument.length <= LONGEST_ARGUMENT) return `,${argument.length}:${argument}`;
  return badArgument(`a number, or text of at most ${LONGEST_ARGUMENT} characters`, argument);
}

export function keyOfOptions(options: Options): string {
  let key = '';
  for (const name of Object.keys(options)) key += `;${name}${keyOf(options[name])}`;
  return key;
}

/** A copy that inherits nothing. An option that is `null` counts as not given. */
export function givenOptions(options: Options): Record<string, unknown> {
  const given = Object.create(null);
  for (const name of Object.keys(options)) if ((options[name] ?? null) !== null) given[name] = options[name];
  return given;
}

/** A count of digits, which Intl would round or coerce in silence. */
export function digitCount(count: unknown, most = 100): number {
  const number = typeof count === 'number' ? count : Number(isObject(count) ? undefined : decimalText(count));
  return Number.isInteger(number) && number >= 0 && number <= most
    ? number
    : badArgument(`a whole number of digits up to ${most}`, count);
}

/** The locale that an argument names, or else the engine's. */
export function chooseLocale(settings: Settings, tag: unknown, advice?: string): string {
  if (tag === undefined || tag === null) return settings.locale;
  settings.charge(BUILD_STEPS);
  const locale = asLocale(tag);
  return locale && hostIntl('NumberFormat').supportedLocalesOf(locale).length
    ? locale
    : badArgument('a locale that Intl knows, such as "de" or "pt-BR"', tag, advice);
}

/** Builds an Intl object, pays for it, and refuses the option values that Intl would ignore. */
export function build<Name extends IntlName>(
  settings: Settings,
  kind: Name,
  locale: string,
  options: Options,
  // Date formats are the slowest to build, and the largest.
  steps = kind === 'DateTimeFormat' ? 6 * BUILD_STEPS : BUILD_STEPS,
): Built<Name> {
  settings.charge(steps);
  const built = construct(kind, locale, options);
  for (const name of SYSTEMS) {
    const value = options[name];
    if (value !== undefined && (built.resolvedOptions() as object as Options)[name] !== value) {
      fail('bad-argument', `Intl has no ${name} ${quote(String(value))}.`);
    }
  }
  return built;
}

/** The check of `build`, for arguments whose Intl object may be made without it. */
export function checkSystems(settings: Settings, kind: IntlName, options: Options): void {
  if (SYSTEMS.some((name) => name in options)) build(settings, kind, settings.locale, options);
}
