import { renderAsync, renderStream } from '../api/async';
import type { TemplateError } from '../diagnostics/error';
import { compile } from '../index';
import type { Template } from '../types/template';
import type { Warn } from './errors';
import { escapeFor, escapeOf, isXml } from './escape';
import { type Declaration, declarationIn, verifyXml } from './markup';
import type { FileSetup } from './options';
import { FilePartials, partialPlaceOf } from './partials';

/** Where a template comes from, and where its text goes. */
export interface Source {
  /** A file, or a label such as `<stdin>`. */
  path: string;
  /** The default root of its partials. A template that is no file has none. */
  base?: string | undefined;
  output?: string | undefined;
  /** Where the text goes, if that file is not to choose the escaping. */
  destination?: string | undefined;
}

function partialsOf(source: Source, { engine, partialsFolder, encoding, warn, onRead }: FileSetup) {
  const place = engine.partials ? undefined : partialPlaceOf(source, { partials: partialsFolder, encoding });
  return place && new FilePartials(place, warn, onRead);
}

/** A compiled template with the escaping and the partials of its file. */
export class FileTemplate {
  private readonly template: Template;
  private readonly partials: FilePartials | undefined;
  private readonly name: string;
  private readonly isXml: boolean;
  private readonly warn: Warn;
  /** Kept until it has been warned of. */
  private declaration: Declaration | undefined;

  constructor(text: string, source: Source, setup: FileSetup) {
    const { engine } = setup;
    const { onError } = engine;
    const usual = escapeFor(source.path, source.output);
    this.name = engine.name ?? source.path;
    this.isXml = isXml(source.path, source.output ?? source.destination);
    this.warn = setup.warn;
    this.declaration = usual === 'html' ? declarationIn({ source: text, name: this.name }) : undefined;
    this.partials = partialsOf(source, setup);
    this.template = compile(text, {
      ...engine,
      name: this.name,
      escape: escapeOf(engine, usual, this.isXml),
      partials: engine.partials ?? this.partials?.load,
      onError: onError && ((error: TemplateError) => onError(this.explain(error))),
    }) as Template;
  }

  private explain<Thrown>(thrown: Thrown): Thrown | TemplateError {
    return this.partials?.explain(thrown) ?? thrown;
  }

  private verified(output: string): string {
    if (this.isXml) verifyXml(output, this.name);
    if (this.declaration?.garbles(output)) {
      this.warn(this.declaration.warning());
      this.declaration = undefined;
    }
    return output;
  }

  async render(data: unknown, signal?: AbortSignal): Promise<string> {
    try {
      return this.verified(await renderAsync(this.template, data, { signal }));
    } catch (thrown) {
      throw this.explain(thrown);
    }
  }

  async *stream(data: unknown): AsyncGenerator<string, void, undefined> {
    try {
      for await (const chunk of renderStream(this.template, data)) yield this.verified(chunk);
    } catch (thrown) {
      throw this.explain(thrown);
    }
  }
}
