import type { Expression, Statement } from '../ast/nodes';
import { fail, quote, type Span } from '../diagnostics/error';
import type { ReadContext, Syntax } from '../parser/syntax';
import { appendText, binary, call, literal, orEmpty, print, variable } from './nodes';
import { matchAt, searchFrom } from './scan';
import { shellRequired } from './shell-required';

/**
 * The settings of `shell`.
 *
 * @example
 * const settings: ShellSettings = { bare: 'upper' };
 */
export interface ShellSettings {
  /** With `'upper'`, a name without braces is a variable only if it has no lower-case letter. */
  bare?: 'upper' | undefined;
}

const NAME = /[A-Za-z_]\w*/y;
const OPERATOR = /:?[-+?!]/y;
const MARK = /[${}]/g;
/** The most that an operator lowers to, with a branch counted as the several closures that it compiles to. */
const SUBSTITUTION_NODES = 30;

/** The text of a word, as one value. */
function asExpression(word: Statement[], { start, end }: Span): Expression {
  const items = word.flatMap((node): Expression[] => {
    if (node.type === 'text') return [literal(node.value, node)];
    if (node.type === 'print') return [orEmpty(node.value)];
    if (node.type !== 'if') return [];
    return node.branches.map(({ test, body }) => ({
      type: 'conditional',
      test,
      consequent: asExpression(body, node),
      alternate: asExpression(node.otherwise ?? [], node),
      start: node.start,
      end: node.end,
    }));
  });
  return items.length ? { type: 'join', items, start, end } : literal('', { start, end });
}

class ShellReader {
  private position = 0;

  constructor(
    private readonly source: string,
    private readonly context: ReadContext,
    private readonly upperOnly: boolean,
  ) {}

  /** word = { text | "$$" | "$" name | braced }. Inside a substitution it ends at the brace that balances. */
  word(depth: number): Statement[] {
    const { source } = this;
    const body: Statement[] = [];
    let openBraces = 0;
    for (;;) {
      const start = searchFrom(MARK, source, this.position);
      appendText(body, source.slice(this.position, start), this.position, start);
      this.position = start;
      const mark = source[start];
      if (!mark || (mark === '}' && depth > 0 && openBraces === 0)) return body;
      if (mark === '$') {
        this.dollar(body, depth);
      } else {
        openBraces += mark === '{' ? 1 : -1;
        appendText(body, mark, start, ++this.position);
      }
    }
  }

  private dollar(body: Statement[], depth: number): void {
    const { source, position: start } = this;
    const next = source[start + 1];
    if (next === '{') {
      body.push(...this.braced(depth + 1));
      return;
    }
    const name = matchAt(NAME, source, start + 1);
    const end = start + (next === '$' ? 2 : 1 + name.length);
    this.position = end;
    if (!name || (this.upperOnly && /[a-z]/.test(name))) {
      appendText(body, `$${name}`, start, end);
    } else {
      this.context.count(4, { start, end });
      body.push(print(variable(name, { start: start + 1, end }), { start, end }));
    }
  }

  /** braced = "${" name [ [ ":" ] ( "-" | "+" | "?" | "!" ) word ] "}" */
  private braced(depth: number): Statement[] {
    const { source, context, position: start } = this;
    const name = matchAt(NAME, source, start + 2);
    const nameSpan = { start: start + 2, end: start + 2 + name.length };
    const operator = matchAt(OPERATOR, source, nameSpan.end);
    this.position = nameSpan.end + operator.length;
    const head = { start, end: this.position };
    context.nest(depth, head);
    context.count(operator ? SUBSTITUTION_NODES : 4, head);

    const word = operator ? this.word(depth) : [];
    const closed = source[this.position] === '}';
    if (closed) this.position += 1;
    if (!name || !closed) {
      context.report(this.fault(name), head);
      return [];
    }

    const span = { start, end: this.position };
    const read = () => variable(name, nameSpan);
    const value = [print(read(), span)];
    if (!operator) return value;
    const test = operator.startsWith(':')
      ? binary(orEmpty(read()), '!==', literal('', span))
      : binary(read(), '!=', literal(null, span));
    if (operator.endsWith('+')) return [{ type: 'if', branches: [{ test, body: word }], ...span }];
    const otherwise = operator.endsWith('-')
      ? word
      : [print(call('shell:required', [literal(name, nameSpan), asExpression(word, span)], span), span)];
    return [{ type: 'if', branches: [{ test, body: value }], otherwise, ...span }];
  }

  private fault(name: string): string {
    if (!name) return 'Expected a name of letters, digits and "_" after "${". For a literal "$", write "$$".';
    if (this.position === this.source.length) return 'This "${" is never closed. Add "}".';
    return `Expected "}" or one of ":-", "-", ":+", "+", ":?" and "?" after ${quote(name)}.`;
  }
}

/**
 * Reads Compose interpolation: `$A`, `${A}`, `$$`, and defaults, alternatives and required values.
 *
 * @example
 * render('${HOST:-localhost}:$PORT', { PORT: 80 }, { syntax: shell() }); // 'localhost:80'
 */
/* @__NO_SIDE_EFFECTS__ */
export function shell({ bare }: ShellSettings = {}): Syntax {
  if (bare !== undefined && bare !== 'upper') fail('bad-option', 'The "bare" setting must be "upper", or left out.');
  return {
    read: (source, context) => new ShellReader(source, context, bare === 'upper').word(0),
    defaults: { missing: 'empty' },
    functions: { 'shell:required': shellRequired },
  };
}
