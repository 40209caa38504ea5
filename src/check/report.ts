import { type ErrorCode, fail, type Span, TemplateError } from '../diagnostics/error';
import { errorAt, type Origin } from '../diagnostics/position';

/**
 * A problem that `check` found: the fields of a `TemplateError` as plain JSON, and a severity.
 *
 * @example
 * const errors = check(source).filter(({ severity }: Diagnostic) => severity === 'error');
 */
export interface Diagnostic extends Span {
  severity: 'error' | 'warning';
  code: ErrorCode;
  message: string;
  /** The message without the position in front. */
  reason: string;
  /** The `name` of the template or partial at fault, if it has one. */
  file?: string;
  line: number;
  column: number;
  /** The source line with the span underlined. Empty if the fault has no place in a template. */
  frame: string;
}

export type Severity = Diagnostic['severity'];

/** Of each severity. Finding a line takes a scan of the source, so a hostile template must not earn more. */
const MOST_FINDINGS = 100;

export function diagnosticOf(error: TemplateError, severity: Severity): Diagnostic {
  const { code, message, reason, file, line, column, start, end, frame } = error;
  return { severity, code, message, reason, ...(file !== undefined && { file }), line, column, start, end, frame };
}

/** The findings of one check, each once. */
export class Report {
  readonly counts = { error: 0, warning: 0 };
  private readonly byOrigin = new Map<string | undefined, Diagnostic[]>();
  private readonly seen = new Set<string>();
  private readonly last: Diagnostic[] = [];

  /** `reason` is asked only if the finding is kept, since "did you mean" is slow. Throws `limit` once it is full. */
  add(severity: Severity, code: ErrorCode, origin: Origin, span: Span, reason: () => string, topic = ''): void {
    const key = `${code} ${span.start} ${span.end} ${topic} ${origin.name}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    const count = ++this.counts[severity];
    if (count <= MOST_FINDINGS) {
      const findings = this.byOrigin.get(origin.name) ?? [];
      findings.push(diagnosticOf(errorAt(origin, span, code, reason()), severity));
      this.byOrigin.set(origin.name, findings);
    } else if (severity === 'error') {
      fail('limit', `Stopped after ${MOST_FINDINGS} errors. Mend these, and check again.`);
    }
  }

  /** Whether a template or partial has a syntax error so far. */
  isBroken(name: string | undefined): boolean {
    return !!this.byOrigin.get(name)?.some(({ severity, code }) => severity === 'error' && code === 'syntax');
  }

  /** Notes what ended the check early. */
  stop(error: TemplateError): void {
    this.last.push(diagnosticOf(error, 'error'));
  }

  /** By template, and then by position. */
  list(): Diagnostic[] {
    const sorted = [...this.byOrigin.values()].flatMap((each) => each.sort((one, other) => one.start - other.start));
    const hidden = this.counts.warning - MOST_FINDINGS;
    if (hidden <= 0) return [...sorted, ...this.last];
    const note = new TemplateError('limit', `Only ${MOST_FINDINGS} of ${this.counts.warning} warnings are shown.`);
    return [...sorted, diagnosticOf(note, 'warning'), ...this.last];
  }
}
