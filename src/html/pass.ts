// Walks a template with the contexts that each point can be in, and gives every tag its place.
// There can be several: after `{{#if a}} checked{{/if}}`, the tokenizer is in a name or it is not.
import { argumentsOf, isConstant } from '../ast/arguments';
import type { Ast, Each, Embed, Include, Print, Section, Statement, Text, Wrap } from '../ast/nodes';
import type { Span } from '../diagnostics/error';
import { locate } from '../diagnostics/position';
import { type Context, type Contexts, isSame, refuse, TOP } from './context';
import { describe } from './describe';
import { type Bindings, bind, type Encoding, encodingBy, encodingOf, placeFor } from './encodings';
import { afterPartial, checkEnd, mayStartPartial, type Opening, readOpening, writeOpening } from './partials';
import { afterValue, fallbackOf, placeOf } from './places';
import { checkPlainBody } from './plain-body';
import { read } from './tokenizer';

/** Each optional attribute of a tag can add one. */
const MOST_CONTEXTS = 64;
/** What a node, or a piece of text apart from its length, costs in one context. */
const NODE_STEPS = 20;

function distinct(contexts: Contexts): Contexts {
  if (contexts.length === 1) return contexts;
  const kept: Context[] = [];
  for (const context of contexts) {
    if (!kept.some((other) => isSame(other, context))) kept.push(context);
    if (kept.length > MOST_CONTEXTS)
      refuse(
        'The markup here can be read in too many ways. Put a space around each optional attribute, and choose between whole tags.',
      );
  }
  return kept;
}

function agree(first: Contexts, second: Contexts): Contexts {
  const joined = distinct([...first, ...second]);
  if (joined.length > 1 && describe(first) !== describe(second))
    refuse(`This block can end in ${describe(first)}, or in ${describe(second)}. Close in each branch what it opens.`);
  return joined;
}

/** Copies the statements, which the walk then writes to. Expressions are shared. */
function copy(nodes: readonly Statement[]): Statement[] {
  const copyCase = <Case extends { body: Statement[] }>(each: Case) => ({ ...each, body: copy(each.body) });
  return nodes.map((original) => {
    const node = { ...original };
    if (node.type === 'if') node.branches = node.branches.map(copyCase);
    if (node.type === 'match') node.cases = node.cases.map(copyCase);
    if ('body' in node && node.body) node.body = copy(node.body);
    if ('otherwise' in node && node.otherwise) node.otherwise = copy(node.otherwise);
    return node;
  });
}

class Pass {
  /** The contexts at the head of each loop so far. Without them, nested loops would take exponential time. */
  private readonly heads = new Map<Statement, Contexts>();

  constructor(
    private readonly ast: Ast,
    private readonly isPlain: (node: Wrap) => boolean,
    private readonly pay: (steps: number) => void,
    private readonly atLayout: Bindings,
  ) {}

  body(nodes: readonly Statement[], from: Contexts, bindings: Bindings): Contexts {
    let contexts = from;
    for (const [index, node] of nodes.entries()) {
      const following = nodes[index + 1];
      try {
        this.charge(contexts);
        contexts = this.statement(node, contexts, bindings, following?.type === 'text' ? following.value : '');
      } catch (thrown) {
        throw locate(thrown, this.ast, node);
      }
    }
    return contexts;
  }

  private charge({ length }: Contexts, characters = 0): void {
    // Keeping contexts distinct compares each with each.
    this.pay(length * (NODE_STEPS + characters + length - 1));
  }

  private statement(node: Statement, from: Contexts, bindings: Bindings, next: string): Contexts {
    if (node.type === 'text') return this.text(node, from);
    if (node.type === 'print') return this.value(node, from, encodingOf(node.value, bindings), next);
    if (node.type === 'wrap') return this.wrap(node, from, bindings, next);
    if (node.type === 'include' || node.type === 'embed') return this.partial(node, from, bindings);
    node.place = fallbackOf(from);
    switch (node.type) {
      case 'if':
      case 'match':
        return (node.type === 'if' ? node.branches : node.cases).reduce(
          (reached, { body }) => {
            this.charge(reached);
            return agree(reached, this.body(body, from, bindings));
          },
          this.body(node.otherwise ?? [], from, bindings),
        );
      case 'let':
        return this.body(node.body, from, bind(bindings, node.name, encodingOf(node.value, bindings)));
      case 'each': {
        const item = bind(bindings, node.item, encodingOf(node.list, bindings));
        const looped = this.loop(node, from, node.index ? bind(item, node.index, undefined) : item);
        return agree(looped, this.body(node.otherwise ?? [], from, bindings));
      }
      case 'section': {
        const ends = node.inverted
          ? agree(from, this.body(node.body, from, bindings))
          : this.loop(node, from, new Map());
        if (node.lambda) this.open(node, { starts: from, ends });
        return ends;
      }
    }
  }

  /** Reads a tag at a time, since readings that have parted can meet again after it. */
  private text(node: Text, from: Contexts): Contexts {
    const { value } = node;
    let contexts = from;
    for (let start = 0, end = 0; start < value.length; start = end) {
      end = value.indexOf('>', value.indexOf('<', start) + 1 || value.length) + 1 || value.length;
      const piece = value.slice(start, end);
      try {
        this.charge(contexts, piece.length);
        contexts = distinct(contexts.flatMap((context) => read(context, piece)));
      } catch (thrown) {
        throw locate(thrown, this.ast, this.spanOf(node, start + Math.max(0, piece.lastIndexOf('<')), end));
      }
    }
    return contexts;
  }

  /** A text differs from its source where it has escapes. */
  private spanOf(node: Text, start: number, end: number): Span {
    const offset = this.ast.source.slice(node.start, node.end).indexOf(node.value);
    return offset < 0 ? node : { start: node.start + offset + start, end: node.start + offset + end };
  }

  private value(node: Print | Wrap, from: Contexts, encoding: Encoding | undefined, next: string): Contexts {
    const isRaw = node.type === 'print' && (node.raw || (node.value.type === 'call' && node.value.name === 'raw'));
    node.place = placeFor(placeOf(from, { next, isRaw }), encoding);
    return distinct(from.map((context) => afterValue(context, isRaw)));
  }

  private loop(node: Each | Section, from: Contexts, bindings: Bindings): Contexts {
    let known = this.heads.get(node) ?? [];
    let head = distinct([...known, ...from]);
    while (head.length > known.length) {
      known = head;
      head = agree(known, this.body(node.body, known, bindings));
    }
    this.heads.set(node, head);
    return head;
  }

  private wrap(node: Wrap, from: Contexts, bindings: Bindings, next: string): Contexts {
    const after = this.value(node, from, encodingBy(node.name), next);
    if (this.isPlain(node)) {
      checkPlainBody(node);
      return after;
    }
    const isFixed = argumentsOf(node).every(isConstant);
    // The function could join an argument and the body into a scheme, and it gets the result of `escape` as it is.
    if (/^(url|style|json)/.test(node.place ?? '') && !isFixed)
      refuse('A piped body with values in its arguments cannot be escaped here. Call the function in a tag instead.');
    const opening = { starts: from, ends: distinct(from.map(afterPartial)) };
    // An argument may be put before the body.
    checkEnd(this.body(node.body, isFixed ? from : distinct([...from, ...after]), bindings), opening, 'body');
    return opening.ends;
  }

  private open(node: Include | Embed | Section, opening: Opening): void {
    node.place = writeOpening(opening);
    this.pay(node.place.length >> 2);
  }

  private partial(node: Include | Embed, from: Contexts, bindings: Bindings): Contexts {
    if (!from.every(mayStartPartial))
      refuse('A partial cannot stand here. Let it hold a whole tag, or put it inside the quotes of an attribute.');
    const opening: Opening = { starts: from, ends: distinct(from.map(afterPartial)) };
    const { name, args = [], body, lineEnd }: Partial<Include> = node.type === 'include' ? node : {};
    if (body) checkEnd(this.body(body, from, bindings), opening, 'body');
    const inner =
      name?.type === 'literal' && name.value === '@body' && !body
        ? this.atLayout
        : args.reduce((bound, each) => bind(bound, each.name, encodingOf(each.value, bindings)), bindings);
    this.open(node, { ...opening, bindings: inner, atLayout: body ? inner : this.atLayout });
    return distinct([...opening.ends, ...opening.ends.flatMap((context) => read(context, lineEnd ?? ''))]);
  }
}

/** `from` is the place of the tag that opens this as a partial. */
export function place(
  ast: Ast,
  from: string | undefined,
  isPlain: (node: Wrap) => boolean,
  charge: (steps: number) => void,
): Ast {
  const opening = readOpening(from);
  const pass = new Pass(ast, isPlain, charge, opening?.atLayout ?? new Map());
  const body = copy(ast.body);
  const reached = pass.body(body, opening?.starts ?? [TOP], opening?.bindings ?? new Map());
  try {
    if (opening) checkEnd(reached, opening, 'partial');
  } catch (thrown) {
    const end = ast.source.trimEnd().length;
    throw locate(thrown, ast, { start: Math.max(0, end - 1), end });
  }
  return { ...ast, body };
}
