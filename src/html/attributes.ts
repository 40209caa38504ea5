// What an attribute's value is to a browser, and which attribute decides what an element does.
import type { Context } from './context';

export type AttributeKind =
  'plain' | 'url' | 'urlList' | 'style' | 'handler' | 'srcdoc' | 'animation' | 'role' | 'unknown';

/** Stands for what a partial may have written of an attribute's name. No real name has a slash. */
export const UNKNOWN_NAME = '/';

const URL =
  /^((.*:)?(href|src)|action|background|cite|classid|codebase|dynsrc|formaction|icon|longdesc|lowsrc|manifest|poster|profile|usemap|xml:base)$/s;
const URL_LIST = /^(srcset|imagesrcset|ping|archive)$/;
const JSON_TYPE = /^[\t\n\f\r ]*(application|text)\/([\w.-]+\+)?json[\t\n\f\r ]*(;[^&]*)?$/;

const ROLES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['script', 'type'],
  ['link', 'rel'],
  ['meta', 'http-equiv'],
]);

export function roleAttribute(tag: string): string | undefined {
  return ROLES.get(tag);
}

export function attributeKind({ tag, attribute }: Context): AttributeKind {
  if (attribute.startsWith(UNKNOWN_NAME)) return 'unknown';
  if (attribute.startsWith('on')) return 'handler';
  if (attribute === 'style' || attribute === 'srcdoc') return attribute;
  if (attribute === roleAttribute(tag)) return 'role';
  if (URL.test(attribute) || (attribute === 'data' && tag === 'object')) return 'url';
  if (URL_LIST.test(attribute)) return 'urlList';
  // These can write to a link's `href`.
  return /^(animate|set)$/.test(tag) && /^(attributename|by|from|to|values)$/.test(attribute) ? 'animation' : 'plain';
}

export function isJsonScript({ tag, role }: Context): boolean {
  return tag === 'script' && JSON_TYPE.test(role ?? '');
}

/** What to say if the tag's role makes the value in it unsafe. A character reference could spell any role. */
export function exposure({ tag, role, isExposed }: Context): string | undefined {
  if (!isExposed || role === null) return undefined;
  if (tag === 'link' && /stylesheet|modulepreload|import|&/.test(role))
    return 'A value could load a style sheet from anywhere. Write the host or the folder in the template, or add "| raw" to a URL of your own.';
  if (tag === 'meta' && !/^content-(language|type)$/.test(role))
    return 'A value in <meta http-equiv> could redirect the page or change its policy. Send a header instead, or use a link.';
  return undefined;
}
