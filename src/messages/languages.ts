/** `pt-BR`, then `pt`. */
export function lineageOf(locale: string): string[] {
  const subtags = locale.split('-');
  const tags = subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
  // The script decides between catalogs such as zh-Hans and zh-Hant, and a region implies one.
  const { language, script } = new Intl.Locale(locale).maximize();
  return [...new Set([...tags.slice(0, -1), ...(script ? [`${language}-${script}`] : []), ...tags.slice(-1)])];
}
