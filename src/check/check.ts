import { type ErrorCode, type Position, TemplateError } from '../diagnostics/error';
import type { Prepare } from '../engine/cached';
import type { Options } from '../engine/options';

export type CheckOptions = Options;

export interface Diagnostic extends Position {
  severity: 'error' | 'warning';
  code: ErrorCode;
  message: string;
  reason: string;
}

export function checkSource(prepare: Prepare, source: string, options?: CheckOptions): Diagnostic[] {
  const errors: TemplateError[] = [];
  try {
    prepare(options).parse(source, (error) => errors.push(error));
  } catch (thrown) {
    if (!(thrown instanceof TemplateError)) throw thrown;
    errors.push(thrown);
  }
  return errors.map((error) => ({ ...error, message: error.message, severity: 'error' }));
}
