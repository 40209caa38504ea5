import { programOf } from '../engine/template';
import { type AsyncOptions, renderProgram, streamProgram } from '../eval/async/render';
import type { RenderAsync, RenderStream } from './signatures';

/**
 * Renders a template whose data, functions or partials give promises. Independent tags wait side by side.
 *
 * @example
 * await renderAsync(compile('Hi {{ user.name }}'), { user: fetchUser() });
 */
export const renderAsync = (async (template: unknown, data?: unknown, options: AsyncOptions = {}) =>
  renderProgram(programOf(template), data, options)) as RenderAsync;

/**
 * Renders in order, as the reader pulls. A tag starts once the text before it is out.
 *
 * @example
 * Readable.from(renderStream(report, { rows })).pipe(response);
 */
export const renderStream = ((template: unknown, data?: unknown, options: AsyncOptions = {}) =>
  streamProgram(programOf(template), data, options)) as RenderStream;
