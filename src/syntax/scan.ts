/** The text that a sticky pattern matches at a position, or `''`. */
export function matchAt(pattern: RegExp, source: string, position: number): string {
  pattern.lastIndex = position;
  return pattern.test(source) ? source.slice(position, pattern.lastIndex) : '';
}

/** Where a global pattern next matches, or the end of the source. */
export function searchFrom(pattern: RegExp, source: string, position: number): number {
  pattern.lastIndex = position;
  return pattern.exec(source)?.index ?? source.length;
}

/** A global pattern that finds any of these texts. */
export function anyOf(texts: string[]): RegExp {
  return new RegExp(texts.map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|'), 'g');
}
