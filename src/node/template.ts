import { dirname } from 'node:path';
import { renderAsync, renderStream } from '../api/async';
import type { TemplateError } from '../diagnostics/error';
import { compile } from '../index';
import type { Template } from '../types/template';
import { escapeFor } from './escape';
import type { FileSetup } from './options';
import { FilePartials } from './partials';

/** Where a template comes from, and where its text goes. */
export interface Source {
  /** A file, or a label such as `<stdin>`. */
  path: string;
  /** The default root of its partials. A template that is no file has none. */
  base?: string | undefined;
  output?: string | undefined;
}

function partialsOf({ path, base }: Source, { engine, partialsFolder, encoding, warn, onRead }: FileSetup) {
  const root = partialsFolder ?? base;
  if (engine.partials || root === undefined) return undefined;
  const folders = partialsFolder === undefined ? [dirname(path), root] : [root];
  return new FilePartials({ root, folders, template: path, encoding }, warn, onRead);
}

/** A compiled template with the escaping and the partials of its file. */
export class FileTemplate {
  private readonly template: Template;
  private readonly partials: FilePartials | undefined;

  constructor(text: string, source: Source, setup: FileSetup) {
    const { engine } = setup;
    const { onError } = engine;
    this.partials = partialsOf(source, setup);
    this.template = compile(text, {
      ...engine,
      name: engine.name ?? source.path,
      escape: engine.escape ?? escapeFor(source.path, source.output),
      partials: engine.partials ?? this.partials?.load,
      onError: onError && ((error: TemplateError) => onError(this.explain(error))),
    }) as Template;
  }

  private explain<Thrown>(thrown: Thrown): Thrown | TemplateError {
    return this.partials?.explain(thrown) ?? thrown;
  }

  async render(data: unknown, signal?: AbortSignal): Promise<string> {
    try {
      return await renderAsync(this.template, data, { signal });
    } catch (thrown) {
      throw this.explain(thrown);
    }
  }

  async *stream(data: unknown): AsyncGenerator<string, void, undefined> {
    try {
      yield* renderStream(this.template, data);
    } catch (thrown) {
      throw this.explain(thrown);
    }
  }
}
