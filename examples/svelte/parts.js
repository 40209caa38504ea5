import { check, compile, render, TemplateError } from 'pipelet';

/** Prints a Date, say, as the engine does, and refuses a list or a record that the template printed whole. */
const textOf = (part) => render('{{ part }}', { part }, { onError: withoutPosition });

/** The position would be one in the template above, not in the user's. */
function withoutPosition({ code, reason }) {
  throw new TemplateError(code, reason);
}

/** Gives text and snippets in order, or else what is wrong with the template. */
export function renderParts(source, data, snippets, options) {
  const errors = check(source, options).filter(({ severity }) => severity === 'error');
  if (errors.length) return { parts: [], errors };

  // A function in the data would be called, so each snippet travels as an empty object that stands for it.
  const markers = Object.fromEntries(Object.keys(snippets).map((name) => [name, {}]));
  const snippetOf = new Map(Object.entries(markers).map(([name, marker]) => [marker, snippets[name]]));
  try {
    const parts = compile(source, options).parts({ ...data, ...markers });
    return { parts: parts.map((part) => snippetOf.get(part) ?? textOf(part)), errors };
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return { parts: [], errors: [error] };
  }
}
