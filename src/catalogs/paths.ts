import { type Path, pathsOf } from '../check/paths';
import { programFor } from '../engine/compile';
import type { Options } from '../engine/options';
import { resolveOptions } from '../engine/options';
import { readTemplate } from '../parser/read';
import { stdlib } from '../stdlib';

/** Gives a function for what a message reads. It only parses, so the message may call functions that are unknown. */
export function pathReader(options: Options): (source: string) => Path {
  const resolved = resolveOptions(stdlib, options);
  const known = new Map<string, Path>();
  return (source) => {
    const data = known.get(source) ?? pathsOf(programFor(readTemplate(source, resolved), resolved))[0];
    known.set(source, data);
    return data;
  };
}
