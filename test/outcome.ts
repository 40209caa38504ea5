import { TemplateError } from 'pipelet';

/** The `TemplateError` that the work throws. Anything else fails the test. */
export function errorOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof TemplateError) return error;
    throw error;
  }
  throw new Error('Expected a TemplateError, but nothing was thrown.');
}

/** The result of the work, or `{ code }` if it throws a `TemplateError`: one column of a table can hold both. */
export function outcomeOf(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof TemplateError) return { code: error.code };
    throw error;
  }
}

export const fails = (code) => ({ code });

export function deepFreeze(value) {
  if (typeof value === 'object' && value !== null)
    for (const inner of Object.values(Object.freeze(value))) deepFreeze(inner);
  return value;
}
