// The part of the standard's tree construction that changes how text is read: inside <svg> and <math>, <title>, <style>
// and <script> hold markup, and inside <select> some parsers drop them. Markup that a browser would repair is refused.
import { refuse } from './context';

const RAW_TEXT = /^(script|style|title|textarea|xmp|iframe|noembed|noframes|plaintext)$/;
const VOID = /^(area|base|basefont|bgsound|br|col|embed|hr|image|img|input|keygen|link|meta|param|source|track|wbr)$/;
/** These close an `<svg>` or `<math>` around them. */
const LEAVES_FOREIGN =
  /^(b|big|blockquote|body|br|center|code|d[dlt]|div|em|embed|font|h[1-6r]|head|i|img|li|listing|menu|meta|nobr|[ou]l|p|pre|ruby|s|small|span|strike|strong|su[bp]|table|tt|u|var)$/;
const TABLE_PART = /^(caption|col|colgroup|table|tbody|t[dhr]|tfoot|thead)$/;
/** Elements whose children are HTML. */
const HOLDS_HTML = /^(html:.*|svg:(foreignobject|desc|title)|math:(m[ions]|mtext|annotation-xml))$/s;
const DROPS_TAGS = /^(select|frameset)$/;
/** The names of the open elements are part of every context, so they are held to this many characters. */
const LONGEST_OPEN = 600;

/** The innermost open element, such as `svg:path`, or `""`. */
export function innermost(open: string): string {
  return open.slice(open.lastIndexOf(' ') + 1);
}

export function isForeign(open: string): boolean {
  return open.includes(':') && !HOLDS_HTML.test(innermost(open));
}

export function startsRawText(open: string, name: string): boolean {
  // A parser that drops tags drops the `<svg>` too.
  if (!RAW_TEXT.test(name) || (isForeign(open) && !DROPS_TAGS.test(outermost(open)))) return false;
  if (open && !(open === 'select' && name === 'script'))
    refuse(`Parsers disagree on a <${name}> in this place. Move it out of the <${outermost(open)}>.`);
  return true;
}

function outermost(open: string): string {
  return /^(?:\w+:)?(\S*)/.exec(open)?.[1] as string;
}

function pushed(open: string, element: string): string {
  if (open.length > LONGEST_OPEN)
    refuse(`Nest fewer elements inside <${outermost(open)}>, or close those that are open.`);
  return open ? `${open} ${element}` : element;
}

export function afterStartTag(open: string, name: string, isSelfClosing: boolean): string {
  if (isForeign(open)) {
    if (LEAVES_FOREIGN.test(name)) refuse(`Close the <${outermost(open)}> before this <${name}>.`);
    return isSelfClosing ? open : pushed(open, `${innermost(open).split(':')[0]}:${name}`);
  }
  if (name === 'svg' || name === 'math') return isSelfClosing ? open : pushed(open, `${name}:${name}`);
  if (!open.includes(':')) return open || (DROPS_TAGS.test(name) ? name : '');
  if (TABLE_PART.test(name) && name !== 'table' && !open.includes('html:table'))
    refuse(`Close the <${outermost(open)}> before this <${name}>.`);
  return VOID.test(name) ? open : pushed(open, `html:${name}`);
}

export function afterEndTag(open: string, name: string): string {
  // What follows a frameset is dropped as its content is.
  if (!open.includes(':')) return name === 'select' && open === name ? '' : open;
  const elements = open.split(' ');
  for (let element = elements.pop(); element; element = elements.pop()) {
    if (element.slice(element.indexOf(':') + 1) === name) return elements.join(' ');
    // An end tag closes the foreign elements inside it, but not the HTML ones.
    if (element.startsWith('html:')) break;
  }
  return refuse(`Close the <${innermost(open).replace(/^\w+:/, '')}> before this </${name}>.`);
}
