// Which escape a value needs in a context, or why none will do; and the context that follows the value.
import { attributeKind, isJsonScript } from './attributes';
import { type Context, type Contexts, isSame, refuse } from './context';
import { innermost } from './elements';
import type * as escapes from './escapes';
import { urlAfterValue } from './urls';

export type Place = keyof typeof escapes;

/** A place, or what to tell the author. */
type Verdict = Place | { reason: string };

/** What is known of a value beside its context. */
interface Tag {
  /** The text that follows it, if that is known. */
  next?: string;
  /** It ends in `raw`: the author answers for where a URL leads. */
  isRaw?: boolean;
}

const IN_SCRIPT = {
  reason:
    'A value cannot be made safe in a script. Put it in a <script type="application/json"> or in a data- attribute, and read it from there.',
};

function inUrl({ tag, url, letters }: Context, isList: boolean, { next = '', isRaw }: Tag): Verdict {
  if (url === 'code')
    return { reason: 'A value cannot be made safe in a javascript: or data: URL. Put it in a data- attribute.' };
  if (url === 'unknown')
    return { reason: 'A named character reference could hide the scheme of this URL. Write the character itself.' };
  if (url !== 'rest' && !isRaw && (tag === 'script' || tag === 'base'))
    return {
      reason: `A value here could load scripts from anywhere. Write the host or the folder of the <${tag}> in the template, or add "| raw" to a URL of your own.`,
    };
  if (url === 'start' && !letters) return isList ? 'urlList' : 'url';
  if (url === 'slash' && /^[/\\]/.test(next)) return 'urlFirstSegment';
  if (url === 'slashes') return 'urlHost';
  // A slash must not cut off a domain that follows.
  return url === 'whole' || (url === 'host' && /^["'/?#]/.test(next)) ? 'urlPath' : 'urlPart';
}

function inAttribute(context: Context, about: Tag): Verdict {
  const { tag, attribute, held } = context;
  if (held) return { reason: `A value could finish "${held}" as a character reference. Write "&amp;" for "&".` };
  const kind = attributeKind(context);
  switch (kind) {
    case 'plain':
      return 'attribute';
    case 'style':
      return 'styleAttribute';
    case 'url':
    case 'urlList':
      return inUrl(context, kind === 'urlList', about);
    case 'handler':
      return {
        reason: `A value cannot be made safe in "${attribute}". Put it in a data- attribute, and read it from there.`,
      };
    case 'srcdoc':
      return {
        reason: 'A value cannot be made safe in "srcdoc". Render that page on its own, and load it with "src".',
      };
    case 'unknown':
      return { reason: "A partial could have begun this attribute's name. Put a space after the partial." };
    default:
      return {
        reason: `A value in "${attribute}" could change what the <${tag}> does. Choose between fixed texts with an if block.`,
      };
  }
}

function inRawText(context: Context): Verdict {
  const { tag, held, json } = context;
  if (tag === 'script' && !isJsonScript(context)) return IN_SCRIPT;
  if (held)
    return {
      reason: `A value could continue "${held}" and change where the <${tag}> or its text ends. Put a space before it.`,
    };
  if (tag === 'script') return json === 'string' ? 'jsonString' : 'jsonValue';
  if (tag === 'style') return 'styleElement';
  if (tag === 'title' || tag === 'textarea') return 'plainText';
  return tag === 'noscript' ? 'text' : { reason: `Nothing can be escaped inside <${tag}>. Move the value out of it.` };
}

function verdictOf(context: Context, about: Tag): Verdict {
  const { state, held, open, quote } = context;
  switch (state) {
    case 'text':
      if (held)
        return {
          reason: `A value after "${held}" could name a tag. Write "&lt;" for a less-than sign, or choose between tags with an if block.`,
        };
      if (/:script( |$)/.test(open)) return IN_SCRIPT;
      return innermost(open) === 'svg:style' ? 'styleElement' : 'text';
    case 'commentStart':
    case 'comment':
    case 'commentAfterValue':
      return 'text';
    case 'declaration':
      return 'plainText';
    case 'cdata':
      return { reason: 'Nothing can be escaped in a CDATA section. Remove "<![CDATA[" and "]]>".' };
    case 'rawText':
      return inRawText(context);
    case 'scriptEscaped':
    case 'scriptDoubleEscaped':
      return isJsonScript(context)
        ? { reason: 'After "<!--" a value could change where the script ends. Write "\\u003c!--".' }
        : IN_SCRIPT;
    case 'tagName':
      return { reason: "A value cannot be part of a tag's name. Choose between tags with an if block." };
    case 'beforeValue':
    case 'value':
      return quote
        ? inAttribute(context, about)
        : { reason: "A value is not safe in an unquoted attribute. Put quotes around the attribute's value." };
    default:
      return {
        reason:
          "A value cannot be part of an attribute's name. Write the name in the template, inside an if block if it is optional.",
      };
  }
}

/** The escape that is right in all of the contexts. */
export function placeOf(contexts: Contexts, about: Tag): Place {
  const places = new Set<Place>();
  for (const context of contexts) {
    const verdict = verdictOf(context, about);
    places.add(typeof verdict === 'string' ? verdict : refuse(verdict.reason));
  }
  // Each of these can do without its own escape if the value has the other's.
  if (places.size > 1) places.delete('text');
  for (const lenient of ['urlHost', 'urlPath'] as const)
    if (places.size > 1 && places.delete(lenient)) places.add('urlPart');
  if (places.has('urlFirstSegment') || places.has('urlList')) places.delete('urlPart');
  const [place, other] = places;
  if (!other) return place as Place;
  return refuse(
    places.has('url')
      ? 'This value may or may not be the start of the URL. Write the whole attribute in each branch, or build the URL as one value.'
      : 'This value is in different places, depending on what comes before it. Close the markup before it.',
  );
}

/** The escape for what `onError` prints instead of a block. It is left out where text would change what follows. */
export function fallbackOf(contexts: Contexts): Place {
  const isInert = (context: Context) => /^(text|plainText|attribute)$/.test(`${verdictOf(context, {})}`);
  if (!contexts.every((context) => isInert(context) && isSame(afterValue(context), context))) return 'nothing';
  return contexts.every(({ state }) => state === 'text') ? 'text' : 'attribute';
}

/** It must hold for every value, the empty one too. */
export function afterValue(context: Context, isRaw = false): Context {
  const { state, tag, attribute, url } = context;
  if (state.startsWith('comment')) return { ...context, state: 'commentAfterValue', held: '' };
  if (state !== 'value') return context;
  if (!attributeKind(context).startsWith('url'))
    return tag === 'meta' && attribute === 'content' ? { ...context, isExposed: true } : context;
  const isExposed = context.isExposed || (tag === 'link' && attribute === 'href' && url !== 'rest' && !isRaw);
  return { ...context, url: urlAfterValue(context), letters: '', isExposed };
}
