import { realpathSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute } from 'node:path';
import { fail, quote, TemplateError } from '../diagnostics/error';
import { errorAt, positionOf } from '../diagnostics/position';
import { didYouMean } from '../diagnostics/suggest';
import { BoundedCache } from '../values/cache';
import type { Warn } from './errors';
import { filesIn, isInside, joinPath, statOf } from './paths';
import { readText } from './read';

/** Where one template's partials come from. */
export interface PartialPlace {
  /** No partial lies outside it. */
  root: string;
  /** The folders to search, in order. */
  folders: readonly string[];
  /** The including template, whose extension is tried first. */
  template: string;
  encoding?: string | undefined;
}

/** In the folder `partials`; or else beside the template, and then in its base. Without either, it has none. */
export function partialPlaceOf(
  { path, base }: { path: string; base?: string | undefined },
  { partials, encoding }: { partials?: string | undefined; encoding?: string | undefined },
): PartialPlace | undefined {
  const root = partials ?? base;
  if (root === undefined) return undefined;
  return { root, folders: partials === undefined ? [dirname(path), root] : [root], template: path, encoding };
}

/** A template can spell one file's name in endless ways. */
const MOST_NAMES = 1000;

/** All of a name's extensions: `.html.tpl`. */
const endingOf = (name: string) => /(?<=.)\..*/.exec(basename(name))?.[0].toLowerCase() ?? '';

/** Loads partials from files, and knows afterwards which file an error is in. */
export class FilePartials {
  private readonly place: PartialPlace;
  private readonly warn: Warn;
  private readonly onRead: ((file: string) => void) | undefined;
  private readonly loaded = new BoundedCache<string, { name: string; source: string }>(MOST_NAMES);

  constructor(place: PartialPlace, warn: Warn, onRead?: (file: string) => void) {
    this.place = place;
    this.warn = warn;
    this.onRead = onRead;
  }

  private refuse(name: string): never {
    const reason = `The partial ${quote(name)} is outside the folder ${this.place.root}. Move it there, or name another folder of partials.`;
    return fail('blocked-access', reason);
  }

  /** The file of that very name, or the name with the template's extension, or with the only one there is. */
  private find(path: string, name: string): string | undefined {
    const { template, root } = this.place;
    const folder = dirname(path);
    // Before anything is listed, so that errors tell nothing of what lies outside.
    if (statOf(folder) && !isInside(realpathSync.native(root), realpathSync.native(folder))) this.refuse(name);
    if (statOf(path)?.isFile()) return path;
    const alike = path + extname(template);
    if (statOf(alike)?.isFile()) return alike;
    // macOS may store "é" as two characters.
    const stem = `${basename(path).normalize()}.`;
    const files = filesIn(folder).filter(
      (file) => `${file.normalize()}.`.startsWith(stem) && statOf(joinPath(folder, file))?.isFile(),
    );
    const file = files.find((each) => endingOf(each) === endingOf(template)) ?? files[0];
    if (file === undefined) return undefined;
    if (files.length > 1 && endingOf(file) !== endingOf(template)) {
      fail('unknown-partial', `The partial ${quote(name)} could be ${files.join(' or ')}. Add the extension.`);
    }
    return joinPath(folder, file);
  }

  private read(file: string): string {
    try {
      return readText(file, this.warn, this.place.encoding);
    } catch (cause) {
      if (!(cause instanceof TemplateError) || cause.frame) throw cause;
      // It will be placed at the tag that includes the file, so its reason must name the file.
      throw new TemplateError(cause.code, cause.message, { cause });
    }
  }

  readonly load = (name: string): string | undefined => {
    const { root, folders } = this.place;
    const paths = folders.map((folder) => joinPath(folder, name)).filter((path) => isInside(root, path));
    if (isAbsolute(name) || !paths.length) this.refuse(name);
    for (const path of paths) {
      const file = isInside(path, root) ? undefined : this.find(path, name);
      if (file === undefined) continue;
      if (!isInside(realpathSync.native(root), realpathSync.native(file))) this.refuse(name);
      const source = this.read(file);
      this.loaded.set(name, { name: file, source });
      this.onRead?.(file);
      return source;
    }
    return undefined;
  };

  /** The engine knows a partial only by its name, and nothing of folders. */
  explain<Thrown>(thrown: Thrown): Thrown | TemplateError {
    if (!(thrown instanceof TemplateError)) return thrown;
    const unknown = thrown.code === 'unknown-partial' && /^Unknown partial "(.*)"\./.exec(thrown.reason);
    if (unknown) {
      const { folders, root } = this.place;
      const stems = folders.flatMap(filesIn).map((file) => file.replace(/(?<=.)\..*/, ''));
      const reason = unknown[0] + (didYouMean(unknown[1] as string, stems) || ` There is no such file in ${root}.`);
      const reword = (text: string) => text.replace(thrown.reason, () => reason);
      Object.assign(thrown, { message: reword(thrown.message), stack: reword(thrown.stack ?? ''), reason });
    }
    const origin = this.loaded.get(thrown.file ?? '');
    // The frame tells a partial from a template that has the same name.
    if (!origin || positionOf(origin, thrown).frame !== thrown.frame) return thrown;
    return errorAt(origin, thrown, thrown.code, thrown.reason, 'cause' in thrown ? { cause: thrown.cause } : undefined);
  }
}
