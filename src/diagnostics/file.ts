import { type ErrorCode, TemplateError } from './error';

/** A fault of a whole file, which has no line to point at. */
export function fileError(file: string, code: ErrorCode, reason: string, options?: { cause?: unknown }): TemplateError {
  const error = new TemplateError(code, `${file}: ${reason}`, options);
  return Object.assign(error, { file, reason });
}
