import { matchAt } from '../scan';

/** One step of a path, and the offset at which it ends. */
export interface Key {
  name: string;
  end: number;
}

/** Hyphens count only between other characters, so that `:from-:to` is two placeholders. */
const NAME_CHARACTER = /[\p{L}\p{M}\p{N}_$]/uy;
const HYPHENS = /-+/y;
const INDEX = /\[\d+\]/y;

/** Reads paths. A name never runs into one of `stops`, which are the delimiters and separators. */
export class PathReader {
  constructor(
    private readonly source: string,
    private readonly stops: readonly string[],
  ) {}

  /** path = ( name | bracket ) { "." name | bracket }. It has no keys if there is none at `start`. */
  keys(start: number): Key[] {
    const keys: Key[] = [];
    let key = this.name(start) ?? this.bracket(start);
    while (key) {
      keys.push(key);
      const { end } = key;
      if (this.source[end] !== '[' && this.stopsAt(end)) break;
      key = this.source[end] === '.' ? this.name(end + 1) : this.bracket(end);
    }
    return keys;
  }

  private name(start: number): Key | undefined {
    const { source } = this;
    let end = start;
    for (let position = start; !this.stopsAt(position); ) {
      const character = matchAt(NAME_CHARACTER, source, position);
      if (!character) break;
      end = position + character.length;
      position = this.stopsAt(end) ? end : end + matchAt(HYPHENS, source, end).length;
    }
    return end > start ? { name: source.slice(start, end), end } : undefined;
  }

  /** bracket = "[" ( digits | quoted ) "]". In quotes, a backslash makes the next character text. */
  private bracket(start: number): Key | undefined {
    const { source } = this;
    const index = matchAt(INDEX, source, start);
    if (index) return { name: index.slice(1, -1), end: start + index.length };
    if (!source.startsWith('["', start) && !source.startsWith("['", start)) return undefined;
    let end = start + 2;
    while (end < source.length && source[end] !== source[start + 1]) end += source[end] === '\\' ? 2 : 1;
    if (source[end + 1] !== ']') return undefined;
    return { name: source.slice(start + 2, end).replace(/\\(.)/gs, '$1'), end: end + 2 };
  }

  private stopsAt(position: number): boolean {
    return this.stops.some((stop) => this.source.startsWith(stop, position));
  }
}
