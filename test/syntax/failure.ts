import { TemplateError } from 'pipelet';

/** The `TemplateError` that an action throws. Any other outcome fails the test. */
export function failure(action: () => unknown): TemplateError {
  let result: unknown;
  try {
    result = action();
  } catch (error) {
    if (error instanceof TemplateError) return error;
    throw error;
  }
  throw new Error(`Expected a TemplateError, but got ${JSON.stringify(result)?.slice(0, 200)}`);
}

/** The text that an error underlines. */
export function blamed(source: string, { start, end }: { start: number; end: number }): string {
  return source.slice(start, end);
}
