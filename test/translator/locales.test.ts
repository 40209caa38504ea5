import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { directionOf, matchesOf } from '../../src/translator/locales';

describe.each(['with', 'without'])('%s Intl.Locale', (presence) => {
  beforeEach(() => {
    if (presence === 'without') vi.stubGlobal('Intl', Object.create(Intl, { Locale: { value: undefined } }));
  });
  afterEach(() => vi.unstubAllGlobals());

  test.each([
    ['zh-HK', 'zh zh-CN zh-TW', 'zh-TW zh'],
    ['zh-HK', 'zh zh-TW zh-HK', 'zh-HK zh-TW zh'],
    ['zh-Hant-HK', 'zh-Hant zh-TW zh-HK', 'zh-HK zh-Hant'],
    ['zh-SG', 'zh-TW zh-CN', 'zh-CN'],
    ['zh-CN', 'zh zh-Hans zh-Hant', 'zh-Hans zh'],
    ['zh-TW', 'zh-CN', ''],
    ['sr-Latn-RS', 'sr sr-Latn sr-Cyrl', 'sr-Latn sr'],
    ['nb-NO', 'no nn', 'no'],
    ['nb-NO', 'no nb', 'nb no'],
    ['nn', 'no', 'no'],
    ['no', 'nb-NO nn', 'nb-NO'],
    ['pt-BR', 'pt-PT pt', 'pt'],
    ['pt', 'pt pt-BR', 'pt'],
    ['pt-AO', 'pt-PT es', 'pt-PT'],
    ['de-CH-1996', 'de de-CH de-AT', 'de-CH de'],
    ['ar-EG-u-nu-latn', 'ar ar-EG', 'ar-EG ar'],
  ])('%s among %s reads %s', (tag, tags, expected) => {
    expect(matchesOf(tag, tags.split(' ')).join(' ')).toBe(expected);
  });

  test('among regions, a fallback comes first', () => {
    expect(matchesOf('en-AU', ['en-US', 'en-GB'], ['en-GB'])).toEqual(['en-GB']);
  });

  test('the direction is that of the script', () => {
    const rightToLeft = ['ar-EG', 'he', 'fa', 'ur', 'yi', 'dv', 'ckb', 'ps', 'pa-Arab', 'ff-Adlm'];
    const leftToRight = ['en', 'zh-TW', 'ku', 'ar-Latn', 'sd-Deva', 'arn', 'xx'];
    expect([...rightToLeft, ...leftToRight].filter((tag) => directionOf(tag) === 'rtl')).toEqual(rightToLeft);
  });
});

test('among regions, the likely one comes before the others', () => {
  expect(matchesOf('de-LU', ['de-AT', 'de-DE', 'de-CH'])).toEqual(['de-DE']);
});
