/** The text that an error underlines. */
export function blamed(source: string, { start, end }: { start: number; end: number }): string {
  return source.slice(start, end);
}
