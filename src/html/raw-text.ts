// The tokenizer's states inside elements that hold no markup, such as <title>, <style> and <script>.
import { isJsonScript } from './attributes';
import { type Context, hold, type Step, TOP } from './context';

const END_OF_NAME = '(?=[\\t\\n\\f\\r />])';

const endTags = /* @__PURE__ */ new Map<string, RegExp>();

/** What ends the raw text of an element. There are ten such elements. */
function endOf(tag: string): RegExp {
  const source = tag === 'plaintext' ? '(?!)' : `</${tag}${END_OF_NAME}${tag === 'script' ? '|<!(?=--)' : ''}`;
  const end = endTags.get(tag) ?? new RegExp(source, 'i');
  endTags.set(tag, end);
  return end;
}

/** The end of a text, if more text could make one of the markers of it. */
function unfinished(text: string, markers: readonly string[]): string {
  for (let length = Math.min(text.length, (markers[0] as string).length); length > 0; length--) {
    const tail = text.slice(-length);
    if (markers.some((marker) => marker.startsWith(tail.toLowerCase()))) return tail;
  }
  return '';
}

/** Follows the quotes of JSON, and gives an escape that is not finished. */
function readJson(context: Context, text: string): string {
  for (const [found, begun] of text.matchAll(/"|(\\(?:u[\da-f]{0,3})?$)|\\./gis)) {
    if (begun) return begun;
    if (found === '"') context.json = context.json === 'string' ? 'outside' : 'string';
  }
  return '';
}

function leave(context: Context): void {
  // It opened nothing in `open`, so its end tag goes by a name that closes nothing.
  Object.assign(context, TOP, { state: 'beforeName', tag: '/', open: context.open });
}

/** Reads up to a marker, and gives it with what follows. Without one, it holds the end of the text. */
function seek(context: Context, text: string, marker: RegExp, markers: readonly string[]): [string, string] {
  const found = marker.exec(text);
  const begun = isJsonScript(context) ? readJson(context, text.slice(0, found?.index)) : '';
  if (!found) return ['', hold(context, begun || unfinished(text, markers))];
  return [found[0], text.slice(found.index + found[0].length)];
}

export const rawText: Step = (context, text) => {
  const { tag } = context;
  const [marker, rest] = seek(context, text, endOf(tag), tag === 'script' ? ['</script', '<!--'] : [`</${tag}`]);
  // The dashes stay, since those of `<!-->` also end it.
  if (marker === '<!') context.state = 'scriptEscaped';
  else if (marker) leave(context);
  return rest;
};

/** After `<!--` in a script, a `<script>` makes the next `</script>` part of the text. */
export const scriptEscaped: Step = (context, text) => {
  const [marker, rest] = seek(context, text, /-->|<\/?script(?=[\t\n\f\r />])/i, ['</script', '<script', '-->']);
  const isDouble = context.state === 'scriptDoubleEscaped';
  if (marker === '-->') context.state = 'rawText';
  else if (marker[1] !== '/') context.state = marker ? 'scriptDoubleEscaped' : context.state;
  else if (isDouble) context.state = 'scriptEscaped';
  else leave(context);
  return rest;
};
