import type { Settings } from '../values/contract';
import { piecesOf } from '../values/form';
import { toText } from '../values/text';

/** The text around each `#` that stands for a count. */
export type Form = readonly string[];

/** `##` is a `#`, and so is one in a value that was joined in. */
export function toForm(settings: Settings, value: unknown): Form {
  const around: string[] = [];
  let since = '';
  let isQuoted = true;
  for (const text of piecesOf(value) ?? [toText(value)]) {
    settings.charge(1 + (text.length >> 4));
    let start = 0;
    for (let at = isQuoted ? text.indexOf('#') : -1; at >= 0; at = text.indexOf('#', start)) {
      const isLiteral = text[at + 1] === '#';
      since += text.slice(start, isLiteral ? at + 1 : at);
      start = at + (isLiteral ? 2 : 1);
      if (isLiteral) continue;
      around.push(since);
      since = '';
    }
    since += text.slice(start);
    isQuoted = !isQuoted;
  }
  around.push(since);
  return around;
}
