/** What the picker offers. A link may hold any other tag. */
export const LOCALES = `ar-EG bn-BD cs-CZ cy-GB da-DK de-CH de-DE el-GR en-AU en-GB en-IN en-US es-ES es-MX fa-IR fi-FI
  fr-CA fr-FR he-IL hi-IN hu-HU id-ID it-IT ja-JP ko-KR nb-NO nl-NL pl-PL pt-BR pt-PT ro-RO ru-RU sv-SE sw-KE th-TH
  tr-TR uk-UA vi-VN zh-CN zh-TW`.split(/\s+/);

const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });

export const localeName = (tag: string): string => names.of(new Intl.Locale(tag).baseName) ?? tag;
