import { onTestFinished, vi } from 'vitest';

/** Indian and minimum grouping, Swiss separators, right-to-left text, other digits and other calendars. */
export const LOCALES =
  `en-US en-GB en-IN en-ZA hi de de-CH de-AT fr fr-CH fr-CA es es-MX pt-BR pt-PT it nl pl cs ru uk sv fi
  tr hu ca el lt cy ga br kw ja zh zh-TW ko vi th he ar ar-EG ar-MA fa ur bn mr ne my sw haw ff-Adlm ccp tok
  zh-u-nu-hanidec th-u-nu-thai ja-u-ca-japanese zh-TW-u-ca-roc he-u-ca-hebrew zh-u-ca-chinese
  ar-SA-u-ca-islamic-umalqura`.split(/\s+/);

/** Settings without an engine. `steps` adds up what was charged. */
export function settingsFor(overrides = {}) {
  const settings = {
    locale: 'en-US',
    timeZone: 'UTC',
    currency: undefined,
    now: () => new Date('2026-03-01T12:00:00Z'),
    steps: 0,
    charge(steps) {
      settings.steps += steps;
    },
    reserve() {},
    ...overrides,
  };
  return settings;
}

/** Counts calls of Intl, in this test, so that it can tell whether a fast path gave the answer. */
export function watchIntl() {
  let calls = 0;
  const watch = (prototype, name, access?) => {
    const { get, value } = Object.getOwnPropertyDescriptor(prototype, name);
    const original = get ?? value;
    // A plain wrapper: a spy would keep every call's arguments.
    Object.defineProperty(prototype, name, {
      [access ?? 'value'](...args) {
        calls++;
        return original.apply(this, args);
      },
    });
    onTestFinished(() => void Object.defineProperty(prototype, name, { [access ?? 'value']: original }));
  };
  for (const { prototype } of [Intl.NumberFormat, Intl.DateTimeFormat]) {
    watch(prototype, 'format', 'get');
    watch(prototype, 'formatToParts');
  }
  watch(Intl.PluralRules.prototype, 'select');
  return (run) => {
    const before = calls;
    const result = run();
    return { result, usedIntl: calls > before };
  };
}

/** Replaces a method until the test ends. */
export function replaceMethod(holder, name, implementation) {
  const spy = vi.spyOn(holder, name).mockImplementation(implementation);
  onTestFinished(() => spy.mockRestore());
}
