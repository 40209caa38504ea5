// The tokenizer's states from the name of a tag to its `>`.
import { attributeKind, exposure, isJsonScript, roleAttribute } from './attributes';
import { type Context, hold, refuse, type Step, TOP } from './context';
import { afterEndTag, afterStartTag, isForeign, startsRawText } from './elements';
import { readUrl } from './urls';

/** Longer names and roles are cut, so that a context stays small. None that long has a meaning here. */
const LONGEST = 80;

function afterSpaces(text: string): string {
  return text.replace(/^[\t\n\f\r ]+/, '');
}

/** Splits a text before the first match. */
function upTo(end: RegExp | string, text: string): [string, string] {
  const index = typeof end === 'string' ? text.indexOf(end) : text.search(end);
  return index < 0 ? [text, ''] : [text.slice(0, index), text.slice(index)];
}

function extended(name: string, more: string): string {
  return (name + more).slice(0, LONGEST).toLowerCase();
}

function endAttribute(context: Context): void {
  Object.assign(context, { state: 'beforeName', attribute: '', quote: '', url: 'start', letters: '' });
}

function endTag(context: Context, isSelfClosing: boolean): void {
  const { tag, open, role } = context;
  const fault = exposure(context);
  if (fault) refuse(fault);
  const kept = isJsonScript(context) ? role : null;
  if (tag.startsWith('/')) Object.assign(context, TOP, { open: afterEndTag(open, tag.slice(1)) });
  else if (startsRawText(open, tag)) Object.assign(context, TOP, { state: 'rawText', tag, open, role: kept });
  else Object.assign(context, TOP, { open: afterStartTag(open, tag, isSelfClosing) });
}

export const tagName: Step = (context, text) => {
  const [name, rest] = upTo(/[\t\n\f\r />]/, text);
  context.tag = extended(context.tag, name);
  if (rest) context.state = 'beforeName';
  return rest;
};

export const beforeName: Step = (context, text, fork) => {
  const [skipped, rest] = upTo(/[^\t\n\f\r /]/, text);
  const slash = skipped.endsWith('/') ? '/' : '';
  if (!rest) return hold(context, slash);
  if (rest[0] !== '>') {
    Object.assign(context, { state: 'name', attribute: extended('', rest.charAt(0)) });
    return rest.slice(1);
  }
  const { tag, open } = context;
  endTag(context, slash !== '');
  // It holds markup where scripts are off, as in mail, and raw text where they are on.
  if (tag === 'noscript' && !isForeign(open)) fork({ ...TOP, state: 'rawText', tag, open }, rest.slice(1));
  return rest.slice(1);
};

export const name: Step = (context, text) => {
  const [more, rest] = upTo(/[\t\n\f\r />=]/, text);
  context.attribute = extended(context.attribute, more);
  if (!rest) return '';
  context.state = 'afterName';
  if (context.attribute === roleAttribute(context.tag)) {
    // Of two attributes with one name, the first counts.
    if (context.role === null) context.role = '';
    else context.attribute = 'repeated';
  }
  return rest;
};

export const afterName: Step = (context, text) => {
  const rest = afterSpaces(text);
  if (rest[0] === '=') {
    context.state = 'beforeValue';
    return rest.slice(1);
  }
  if (rest) endAttribute(context);
  return rest;
};

export const beforeValue: Step = (context, text) => {
  const rest = afterSpaces(text);
  if (!rest) return '';
  const quote = /^["']/.exec(rest)?.[0] ?? '';
  Object.assign(context, { state: 'value', quote });
  return rest.slice(quote.length);
};

export const value: Step = (context, text) => {
  const { quote } = context;
  const [content, rest] = upTo(quote || /[\t\n\f\r >]/, text);
  const kind = attributeKind(context);
  if (kind === 'url' || kind === 'urlList') readUrl(context, content, kind === 'urlList', rest !== '');
  else if (kind === 'role') {
    const role = extended(context.role ?? '', content);
    context.role = role.length < LONGEST ? role : '&';
  } else if (kind === 'style' && !rest) hold(context, /&#?\w{0,32}$/.exec(content)?.[0]);
  if (rest) endAttribute(context);
  return rest.slice(quote.length);
};
