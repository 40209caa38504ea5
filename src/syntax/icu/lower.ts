import {
  type DateElement,
  type MessageFormatElement,
  type NumberElement,
  type PluralElement,
  type SelectElement,
  type TimeElement,
  TYPE,
} from '@formatjs/icu-messageformat-parser';
import type { Call, Expression, Match, Statement, Variable } from '../../ast/nodes';
import type { Span } from '../../diagnostics/error';
import type { ReadContext } from '../../parser/syntax';
import { appendText, binary, call, literal, print, variable } from '../nodes';
import { type Kind, type Options, optionsOf } from './styles';

/** A long name is repeated in the tree for each `#`, and is paid for each time. */
const CHARACTERS_PER_NODE = 32;

function callWith(name: string, value: Expression, options: Options, span: Span): Call {
  const named = Object.entries(options).flatMap(([key, option]) =>
    option === undefined ? [] : [{ name: key, value: literal(option, span), ...span }],
  );
  return { ...call(name, [value], span), ...(named.length ? { named } : {}) };
}

/** Turns FormatJS's elements into statements. */
export class Lowering {
  constructor(
    private readonly source: string,
    private readonly context: ReadContext,
    private readonly offset: number,
  ) {}

  /** `count` is the value that `#` stands for. */
  body(elements: MessageFormatElement[], count: (() => Expression) | undefined): Statement[] {
    const body: Statement[] = [];
    for (const element of elements) {
      const span = this.spanOf(element);
      switch (element.type) {
        case TYPE.literal:
          appendText(body, element.value, span.start, span.end);
          break;
        case TYPE.argument:
          body.push(print(this.argument(element), span));
          break;
        case TYPE.pound:
          if (count) body.push(print(call('number', [count()], span), span));
          break;
        case TYPE.number:
          body.push(this.formatted('number', element));
          break;
        case TYPE.date:
          body.push(this.formatted('date', element));
          break;
        case TYPE.time:
          body.push(this.formatted('time', element));
          break;
        case TYPE.select:
          body.push(this.select(element));
          break;
        case TYPE.plural:
          body.push(this.plural(element));
          break;
        case TYPE.tag: {
          const children = this.body(element.children, count);
          body.push({ type: 'wrap', name: element.value, args: [], body: children, tag: true, ...span });
        }
      }
    }
    return body;
  }

  private spanOf({ location }: MessageFormatElement): Span {
    return { start: this.offset + (location?.start.offset ?? 0), end: this.offset + (location?.end.offset ?? 0) };
  }

  private argument(element: MessageFormatElement & { value: string }): Variable {
    const start = this.source.indexOf(element.value, this.spanOf(element).start);
    return variable(element.value, { start, end: start + element.value.length });
  }

  private formatted(kind: Kind, element: NumberElement | DateElement | TimeElement): Statement {
    const span = this.spanOf(element);
    const style = optionsOf(kind, element, this.source.slice(span.start, span.end));
    if (typeof style === 'string') this.context.report(style, span);
    const { scale, ...options } = typeof style === 'string' ? ({} as Options) : style;
    const value = this.argument(element);
    if (scale && !Number.isFinite(scale)) this.context.report('Write the scale as a finite number.', span);
    const scaled = scale && Number.isFinite(scale) ? call('multiply', [value, literal(scale, span)], span) : value;
    return print(callWith(kind, scaled, options, span), span);
  }

  /** A `match` would take a missing value for `other`. Printing the value instead lets `missing` decide. */
  private missingCase(value: Variable, span: Span): Match['cases'][number] {
    return { values: [literal(null, span)], body: [print({ ...value }, span)] };
  }

  /** FormatJS compares the value's text with each option, so that `true` and `1` find theirs. */
  private select(element: SelectElement): Match {
    const span = this.spanOf(element);
    const value = this.argument(element);
    const { other, ...options } = element.options;
    const text: Expression = { type: 'join', items: [value], ...span };
    const test = binary({ ...value }, '===', literal(null, span));
    const subject: Expression = Object.hasOwn(options, 'null')
      ? { type: 'conditional', test, consequent: literal('null', span), alternate: text, ...span }
      : text;
    const cases: Match['cases'] = Object.entries(options).map(([name, option]) => ({
      values: name === 'undefined' ? [literal(name, span), literal(null, span)] : [literal(name, span)],
      body: this.body(option.value, undefined),
    }));
    if (!Object.hasOwn(options, 'undefined')) cases.push(this.missingCase(value, span));
    return { type: 'match', subject, cases, otherwise: this.body(other?.value ?? [], undefined), ...span };
  }

  /** Exact values are compared with the argument itself. The forms and `#` see it less the offset. */
  private plural(element: PluralElement): Match {
    const span = this.spanOf(element);
    const value = this.argument(element);
    const count = () => {
      this.context.count(Math.floor(value.name.length / CHARACTERS_PER_NODE), span);
      return element.offset ? binary({ ...value }, '-', literal(element.offset, span)) : { ...value };
    };
    const exact: Match['cases'] = [];
    const forms: Match['cases'] = [];
    let otherwise: Statement[] = [];
    for (const [name, option] of Object.entries(element.options)) {
      const body = this.body(option.value, count);
      if (name === 'other') otherwise = body;
      else if (name.startsWith('=')) exact.push({ values: [literal(Number(name.slice(1)) || 0, span)], body });
      else forms.push({ values: [literal(name, span)], body });
    }
    const subject = callWith('pluralForm', count(), element.pluralType === 'ordinal' ? { type: 'ordinal' } : {}, span);
    return {
      type: 'match',
      subject: value,
      cases: [...exact, this.missingCase(value, span)],
      otherwise: [{ type: 'match', subject, cases: forms, otherwise, ...span }],
      ...span,
    };
  }
}
