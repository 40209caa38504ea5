import { type ErrorCode, type Position, type Span, TemplateError } from './error';

/** The text that spans refer to. */
export interface Origin {
  source: string;
  name?: string | undefined;
}

/** Characters shown on each side of a fault, so that a minified template gives a short frame. */
const MARGIN = 60;

export function positionOf({ source, name }: Origin, { start, end }: Span): Position {
  let line = 1;
  let lineStart = 0;
  const mark = source.includes('\n') ? '\n' : '\r';
  let lineEnd = source.indexOf(mark);
  for (; lineEnd >= 0 && lineEnd < start; lineEnd = source.indexOf(mark, lineStart)) {
    line += 1;
    lineStart = lineEnd + 1;
  }
  const from = Math.max(lineStart, start - MARGIN);
  const to = Math.min(lineEnd < 0 ? source.length : lineEnd, start + 2 * MARGIN);
  const lead = (from > lineStart ? '…' : '') + source.slice(from, start);
  const rest = source.slice(start, to).trimEnd();
  const gutter = `  ${line} | `;
  // Tabs stay tabs, so that the marks line up at any tab width.
  const indent = gutter.replace(/\d/g, ' ') + lead.replace(/[^\t]/gu, ' ');
  const marks = '^'.repeat(Math.max(1, Math.min(end - start, rest.length)));
  const frame = `${gutter}${lead}${rest}\n${indent}${marks}`;
  return { file: name, line, column: start - lineStart + 1, start, end, frame };
}

export function errorAt(
  origin: Origin,
  span: Span,
  code: ErrorCode,
  reason: string,
  options?: { cause?: unknown },
): TemplateError {
  const error = new TemplateError(code, reason, options);
  // An uncaught error prints `stack`, which starts with the message as it was when first read.
  const { stack } = error;
  Object.assign(error, positionOf(origin, span));
  error.message = `${origin.name ? `${origin.name}:` : ''}${error.line}:${error.column} ${reason}`;
  if (stack?.includes(reason))
    error.stack = `${error.name}: ${error}${stack.slice(stack.indexOf(reason) + reason.length)}`;
  return error;
}

/**
 * Gives whatever was thrown a place in the template, unless it has one.
 * Anything but a `TemplateError` comes from the host's code: a function, a getter or a loader.
 */
export function locate(thrown: unknown, origin: Origin, span: Span): TemplateError {
  const error = thrown instanceof TemplateError ? thrown : hostFailure(thrown, 'Reading this value');
  if (error.frame) return error;
  return errorAt(origin, span, error.code, error.reason, 'cause' in error ? { cause: error.cause } : undefined);
}

/** Only a `depth` raised past what the stack holds, or a function of the host's without end, causes one. */
export function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof Error && /^(Maximum call|too much recursion)/.test(thrown.message);
}

/** Wraps an exception of the host's. `what` is the subject of the message. */
export function hostFailure(cause: unknown, what: string, code: ErrorCode = 'function-failed'): TemplateError {
  const detail = (cause instanceof Error ? String(cause.message) : typeof cause === 'string' ? cause : '').slice(
    0,
    200,
  );
  if (isStackOverflow(cause)) {
    return new TemplateError('limit', 'The template nests too deeply for the stack. Lower limits.depth.', { cause });
  }
  return new TemplateError(code, `${what} failed${detail ? `: ${detail}` : '.'}`, { cause });
}
