import { fail, quote } from '../diagnostics/error';
import { contextual } from '../values/contract';

const LONGEST_MESSAGE = 500;

/** What `${A:?word}` calls. It stands apart from the reader, so that a generated module can import it alone. */
export const shellRequired = /* @__PURE__ */ contextual(
  (_context, name: string, message: string) =>
    fail('required', `${quote(name)} needs a value${message ? `: ${message.slice(0, LONGEST_MESSAGE)}` : '. Set it.'}`),
  { takes: ['text', 'text'] },
);
