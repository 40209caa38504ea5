// Finds the tags of a message that have no partner, as in `<b>Note:<b>`.
import { bodiesOf } from '../ast/bodies';
import type { Ast, Statement } from '../ast/nodes';
import { quote } from '../diagnostics/error';
import { findTags, TAG } from '../syntax/i18next/tags';
import type { Catalog } from './catalog';
import type { Fault } from './findings';
import { nodesIn } from './nodes';

/** These are tags wherever they stand. Others may be prose: "Press <Enter>", "rtsp://<user>@host". */
const PAIRED = /^(a|b|i|u|s|p|em|strong|small|span|div|sub|sup|mark|kbd|ul|ol|h[1-6]|bold|italic|link)$/;
/** These need no end in HTML, or hold what is no prose. */
const EXEMPT = /^(li|dt|dd|td|th|tr|option|script|style)$/i;

/** Stands for what is no text. It is no letter, so `<{{ name }}>` is no tag. */
const MASK = '\uffff';

/** The names of the tags that are closed somewhere in the catalogs. */
export function closedNames(catalogs: readonly Catalog[]): Set<string> {
  const sources = catalogs.flatMap(({ messages }) => Array.from(messages.values(), ({ source }) => source));
  return new Set(
    sources.flatMap((source) => [...source.matchAll(TAG)].flatMap(([, slash, name = '']) => (slash ? name : []))),
  );
}

function unbalancedIn(text: string, closed: ReadonlySet<string>, offset = 0): Fault[] {
  const source = { masked: text, context: { count() {} } } as unknown as Parameters<typeof findTags>[0];
  const paired = new Set(findTags(source, []).map(({ start }) => start));
  const lone = [...text.matchAll(TAG)].filter(({ index, 2: name = '' }) => !paired.has(index) && !EXEMPT.test(name));
  const counts = new Map<string, number>();
  for (const [, , name = ''] of lone) counts.set(name, (counts.get(name) ?? 0) + 1);
  const told = new Set<string>();
  return lone.flatMap(({ 0: whole, 1: slash, 2: name = '', index }): Fault | [] => {
    // `<cart>…<cart>` around words is a slip, where "<from> to <from>" hardly occurs.
    const isTag =
      slash || PAIRED.test(name) || /^<\d+>$/.test(whole) || closed.has(name) || (counts.get(name) as number) > 1;
    if (!isTag || told.has(name) || /^<link\s+rel/.test(whole)) return [];
    told.add(name);
    const [opening, closing] = [quote(`<${name}>`), quote(`</${name}>`)];
    const reason = slash
      ? `${closing} closes no tag. Add ${opening} before it, or remove it.`
      : `${opening} is not closed. End its text with ${closing}, inside any tag around it.`;
    const start = offset + index;
    return { severity: 'warning', code: 'unbalanced-tag', reason, start, end: start + whole.length };
  });
}

/** The text that is written if every block takes its branch of this number, or its last. The rest is masked. */
function textOfBranch({ source, body }: Ast, number: number): string {
  let text = '';
  const add = (nodes: readonly Statement[]) => {
    for (const node of nodes) {
      const branches = bodiesOf(node);
      if (node.type === 'text') text = text.padEnd(node.start, MASK) + source.slice(node.start, node.end);
      else add(branches[number] ?? branches.at(-1) ?? []);
    }
  };
  add(body);
  return text;
}

/** Without a tree the whole source is text, as it is to i18next's `Trans`. */
export function tagFaults(source: string, ast: Ast | undefined, closed: ReadonlySet<string>): Fault[] {
  if (!source.includes('<')) return [];
  if (!ast) return unbalancedIn(source, closed);
  const nodes = nodesIn(ast);
  const most = nodes.reduce((count, node) => Math.max(count, bodiesOf(node as Statement).length), 1);
  const ofBranches = Array.from({ length: most }, (_, number) => unbalancedIn(textOfBranch(ast, number), closed));
  // Each quoted form of a plural is a whole phrase.
  const ofForms = nodes
    .flatMap((node) => (node.type === 'call' && /^(plural|ordinal)$/.test(node.name) ? [node] : []))
    .flatMap(({ args, named = [] }) => [...args, ...named.map(({ value }) => value)])
    .map((form) =>
      form.type === 'literal' ? unbalancedIn(source.slice(form.start, form.end), closed, form.start) : [],
    );
  return [...new Map([...ofBranches, ...ofForms].flat().map((fault) => [fault.start, fault])).values()];
}
