import type { ReactNode } from 'react';
import { fail, TemplateError } from '../diagnostics/error';
import { cached } from '../engine/cached';
import { compileSource } from '../engine/compile';
import type { Options } from '../engine/options';
import { resolveOptions } from '../engine/options';
import { placedParts } from '../engine/places';
import { programOf } from '../engine/template';
import { stdlib } from '../stdlib';
import type { Template as Compiled } from '../types/template';
import { toText } from '../values/text';
import type { AnyData } from './message-data';
import { compact } from './nodes';
import { renderNodes } from './render';
import { toReact } from './to-react';

/**
 * The data, and either a `source` with any of the engine's options or a compiled `template`.
 *
 * @example
 * const props: TemplateProps = { source: '{{ total | currency:"EUR" }}', locale: 'de', data: { total: 5 } };
 */
export type TemplateProps = { data?: AnyData | undefined } & (
  | ({ source: string; template?: undefined } & Options)
  | ({ template: { parts(data: never): unknown[] }; source?: undefined } & { [Name in keyof Options]?: undefined })
);

function renderTemplate(template: Compiled, data: unknown): ReactNode {
  const program = programOf(template);
  const { onError } = program.options;
  // Parts keep any object, so one that is neither an element nor printable is only found out here.
  const print = (part: unknown): unknown => {
    try {
      return toText(part);
    } catch (thrown) {
      if (!onError || !(thrown instanceof TemplateError)) throw thrown;
      return toReact([onError(thrown)]);
    }
  };
  const nodes = renderNodes((adapted, mark) => placedParts(program, adapted, mark), data, { toText: print, fail });
  return compact(nodes) ?? null;
}

const renderSource = /* @__PURE__ */ cached(
  (options) => resolveOptions(stdlib, options),
  (resolved, source) => {
    const template = compileSource(source, resolved);
    return [(data) => renderTemplate(template, data), programOf(template).weight];
  },
);

/**
 * Renders a template whose data may hold elements and wrappers. It uses no hook, so it runs in server components.
 *
 * @example
 * <Template source="Read {{#link}}the terms{{/link}}." data={{ link: <a href="/terms" /> }} />;
 */
export function Template({ source, template, data, ...options }: TemplateProps): ReactNode {
  if ((source === undefined) === (template === undefined)) {
    fail('bad-option', '<Template> takes either "source" or "template". Pass one of them.');
  }
  if (source !== undefined) return renderSource(source, data, options) as ReactNode;
  const [stray] = Object.entries(options).find(([, value]) => value !== undefined) ?? [];
  if (stray) fail('bad-option', `A compiled template has its options already. Pass "${stray}" to compile().`);
  return renderTemplate(template as Compiled, data);
}
