// What a tag calls when it renders.

import { contextual } from '../../values/contract';
import { isPlain } from '../../values/kinds';
import { asWrapper, CHILDLESS } from '../../values/parts';

type Wrapper = (body: unknown[], ...args: unknown[]) => unknown;

/** As in any read, only a plain object's own functions count. `read` would call one, as a lazy value. */
function wrapperIn(data: unknown, name: string): Wrapper | undefined {
  const held = typeof data === 'function' ? data(name) : isPlain(data) && Object.hasOwn(data, name) && data[name];
  // A function is not told which output it serves. In a string, an element is refused when it is printed.
  const wrapper = asWrapper({ parts: true }, held);
  return typeof wrapper === 'function' ? wrapper.bind(data) : undefined;
}

export const i18nextWraps = /* @__PURE__ */ contextual(({ data }, name: string) => !!wrapperIn(data, name), {
  takes: ['text'],
  returns: 'boolean',
});

export const i18nextTag = /* @__PURE__ */ contextual(
  ({ data }, name: string, opening: string, closing: string): Wrapper => {
    const wrapper = wrapperIn(data, name);
    if (!wrapper) return (body) => [opening, ...body, closing];
    return closing ? wrapper : (_, ...args) => wrapper(Object.defineProperty([], CHILDLESS, {}), ...args);
  },
  { takes: ['text', 'text', 'text'] },
);
