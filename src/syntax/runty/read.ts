import type { Expression, If, Statement } from '../../ast/nodes';
import type { Span } from '../../diagnostics/error';
import type { ReadContext } from '../../parser/syntax';
import type { FunctionTable } from '../../values/contract';
import { appendText, call, coalesce, literal, member, orEmpty, payForPath, print, variable } from '../nodes';
import { matchAt, searchFrom } from '../scan';

const VARIABLE = /%[$\w]+/y;
const KEY = /\.\w+/y;
const POSITION = /^\.\d+$/;
const CALL = /\$[$\w]+\(/y;
const ESCAPE = /\\./y;

// What ends text in each place, and the backslash that may escape it.
const OUTSIDE = /[\\{]/g;
const IN_THEN = /[\\{}:]/g;
const IN_ELSE = /[\\{}]/g;
const IN_CALL = /[\\,)]/g;

/** Arguments go on the call stack. */
const MOST_ARGUMENTS = 1000;

export class RuntyReader {
  private position = 0;
  private registered: Set<string> | undefined;

  constructor(
    private readonly source: string,
    private readonly context: ReadContext,
    private readonly functions: FunctionTable,
  ) {}

  /** body = { text | tag } */
  body(depth: number, stop = OUTSIDE): Statement[] {
    const body: Statement[] = [];
    for (;;) {
      const start = this.position;
      appendText(body, this.text(stop), start, this.position);
      if (!this.accept('{')) return body;
      const tag = this.tag(depth + 1);
      if (tag) body.push(tag);
    }
  }

  /** tag = "{" ( path | call ) [ "?" body [ ":" body ] ] "}" */
  private tag(depth: number): Statement | undefined {
    const start = this.position - 1;
    const opener = this.spanFrom(start);
    this.context.nest(depth, opener);
    this.context.count(8, opener);
    const value = this.path() ?? this.call(depth);
    if (!value)
      return this.skip('Expected "%name" or "$function(…)" after "{". For a literal brace, write "\\{".', start);
    if (this.accept('}')) {
      const span = this.spanFrom(start);
      // runty puts commas between the items of a list inside a branch, and nothing between them outside.
      return print(call('runty/print', depth > 1 ? [value, literal(',', span)] : [value], value), span);
    }
    if (!this.accept('?')) return this.skip('Expected "}" to end this tag, or "?" to start a condition.', start);

    const branches = [{ test: call('runty/test', [value], value), body: this.body(depth, IN_THEN) }];
    const otherwise = this.accept(':') ? { otherwise: this.body(depth, IN_ELSE) } : {};
    if (!this.accept('}')) this.context.report('This condition is never closed. Add "}".', opener);
    return { type: 'if', branches, ...otherwise, ...this.spanFrom(start) } satisfies If;
  }

  /** path = "%" name { "." key } */
  private path(): Expression | undefined {
    const start = this.position;
    const name = this.take(VARIABLE);
    if (!name) return undefined;
    let path: Expression = variable(name.slice(1), { start: start + 1, end: this.position });
    let character: Expression | undefined;
    let keys = 1;
    for (let key = this.take(KEY); key; key = this.take(KEY)) {
      this.context.nest(++keys, this.spanFrom(start));
      const span = this.spanFrom(start);
      character = POSITION.test(key) ? call('runty/character', [path, literal(key.slice(1), span)], span) : undefined;
      // To runty, what is missing is empty text, whose length is 0.
      path = member(key === '.length' ? orEmpty(path) : path, key.slice(1), this.position);
    }
    payForPath(this.context, keys, path);
    if (!character) return path;
    // A last key that is a position may pick a character from text, so the path is in the tree twice.
    payForPath(this.context, keys, path);
    return coalesce(character, path);
  }

  /** call = "$" name "(" { [ "," ] ( call | path | text ) } ")" */
  private call(depth: number): Expression | undefined {
    const start = this.position;
    const name = this.take(CALL).slice(1, -1);
    if (!name) return undefined;
    const span = { start: start + 1, end: this.position - 1 };
    this.context.nest(depth, span);
    const isNative = this.isNative(name);
    const args: Expression[] = [];
    while (!this.accept(')')) {
      if (this.position === this.source.length) {
        this.context.report('This call is never closed. Add ")".', span);
        break;
      }
      this.context.count(3, span);
      if (this.accept(',') && !args.length) args.push(literal('', span));
      const argumentStart = this.position;
      const path = this.path();
      if (path) args.push(isNative ? path : orEmpty(path));
      else args.push(this.call(depth + 1) ?? literal(this.text(IN_CALL), this.spanFrom(argumentStart)));
    }
    if (args.length > MOST_ARGUMENTS) {
      this.context.report(`A call takes at most ${MOST_ARGUMENTS} arguments. Split it into several.`, span);
    }
    return call(isNative ? name : `runty:${name}`, args.slice(0, MOST_ARGUMENTS), span);
  }

  /** A name that runty lacks may be one of the engine's functions. */
  private isNative(name: string): boolean {
    if (`runty:${name}` in this.functions) return false;
    this.registered ??= new Set(this.context.functionNames());
    return this.registered.has(name);
  }

  /** Text up to a character in `stop`. A backslash makes the next character text, unless that ends a line. */
  private text(stop: RegExp): string {
    let text = '';
    for (;;) {
      const end = searchFrom(stop, this.source, this.position);
      text += this.source.slice(this.position, end);
      this.position = end;
      const escaped = this.take(ESCAPE);
      if (escaped) text += escaped.slice(1);
      else if (this.accept('\\')) text += '\\';
      else return text;
    }
  }

  /** Reports a malformed tag, and moves past the brace that balances its own. */
  private skip(reason: string, start: number): undefined {
    this.context.report(reason, { start, end: Math.min(this.position + 1, this.source.length) });
    for (let open = 1; open > 0 && this.position < this.source.length; ) {
      this.text(IN_ELSE);
      if (this.accept('{')) open += 1;
      else if (this.accept('}')) open -= 1;
    }
  }

  private accept(character: string): boolean {
    if (this.source[this.position] !== character) return false;
    this.position += 1;
    return true;
  }

  private take(pattern: RegExp): string {
    const text = matchAt(pattern, this.source, this.position);
    this.position += text.length;
    return text;
  }

  private spanFrom(start: number): Span {
    return { start, end: this.position };
  }
}
