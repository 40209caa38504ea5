// Follows the template's own text in a URL attribute, as far as it decides the scheme and the host.
import { type Context, hold, refuse, type UrlPart } from './context';

/** Longer than any scheme that is told apart here. */
const MOST_LETTERS = 12;
const LONGEST_REFERENCE = 40;

const NAMED: Readonly<Record<string, string>> = { 'amp;': '&', 'quot;': '"', 'apos;': "'", 'lt;': '<', 'gt;': '>' };
/** Stands for a named reference that is not in the table. `&colon;` and `&Tab;` are among them. */
const UNDECODED = '\uffff';

/** A text that would have led to each part. */
const LEADS: Partial<Record<UrlPart, string>> = { slash: '/', slashes: '//', host: '//host' };

function decoded(text: string): string {
  return text.replace(/&(?:#x([\da-f]+);?|#(\d+);?|([a-z\d]+;))/gi, (_, hex, decimal, name) => {
    if (name) return NAMED[name] ?? UNDECODED;
    const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
    return code > 0 && code < 128 ? String.fromCharCode(code) : '\ufffd';
  });
}

function partOf(url: string): UrlPart {
  if (/^[a-z\d+.-]*$/.test(url)) return 'start';
  if (/^([a-z\d+.-]*|(https?:)?[/\\]*)\uffff/.test(url)) return 'unknown';
  if (/^(javascript:|vbscript:|data:(?!image\/(avif|gif|jpeg|png|webp)[;,]))/.test(url)) return 'code';
  if (/^[/\\]$/.test(url)) return 'slash';
  const [, host, end] = /^(?:https?:|[/\\]{2})[/\\]*([^/\\?#]*)(.?)/s.exec(url) ?? [];
  return host === undefined || end ? 'rest' : host ? 'host' : 'slashes';
}

function isDecided({ url }: Context): boolean {
  return url === 'rest' || url === 'code' || url === 'unknown';
}

function advance(context: Context, text: string): void {
  if (!text || isDecided(context)) return;
  if (context.url === 'whole' || context.url === 'open') {
    // The value may be empty, so spaces after it may still be the ones that a browser drops.
    const next = /[^a-z\d+.\0- -]/i.exec(text)?.[0];
    if (next === ':' || next === UNDECODED)
      refuse(
        'The value before this could become the scheme of the URL. Give the whole URL as one value, or write the scheme in the template.',
      );
    context.url = next ? 'rest' : 'open';
    return;
  }
  const url = ((LEADS[context.url] ?? context.letters) + text).replace(/^[\0- ]+|[\t\n\r]/g, '').toLowerCase();
  context.url = partOf(url);
  context.letters = context.url === 'start' ? url.slice(0, MOST_LETTERS) : '';
}

/** In a list, a space starts the next URL, and so does a comma after a size such as `2x`. */
function advanceList(context: Context, text: string): void {
  for (const piece of text.split(/([\t\n\f\r ,])/)) {
    const isBreak = piece === ',' ? context.url !== 'rest' && context.url !== 'code' : /^[\t\n\f\r ]$/.test(piece);
    if (isBreak) Object.assign(context, { url: 'start', letters: '' });
    else advance(context, piece);
  }
}

/** Reads a piece of the attribute's value. `isLast` says that the attribute ends with it. */
export function readUrl(context: Context, text: string, isList: boolean, isLast: boolean): void {
  const reference = isLast ? '' : (/&#?[a-z\d]*$/i.exec(text)?.[0] ?? '');
  const finished = decoded(text.slice(0, text.length - reference.length));
  (isList ? advanceList : advance)(context, reference.length > LONGEST_REFERENCE ? finished + UNDECODED : finished);
  if (!isDecided(context) && reference.length <= LONGEST_REFERENCE) hold(context, reference);
}

/** The part that a URL is in once a value has been added to it. */
export function urlAfterValue({ url, letters }: Context): UrlPart {
  if (url === 'start') return letters ? 'open' : 'whole';
  return url === 'whole' ? 'open' : url === 'slash' ? 'rest' : url === 'slashes' ? 'host' : url;
}
