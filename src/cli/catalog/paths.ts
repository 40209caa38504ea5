import { type Path, pathsOf } from '../../check/paths';
import { Setup } from '../../engine/compile';
import type { Options } from '../../engine/options';
import { stdlib } from '../../stdlib';

/** Gives a function for what a message reads. It only parses, so the message may call functions that are unknown. */
export function pathReader(options: Options): (source: string) => Path {
  const setup = new Setup(stdlib, options);
  const known = new Map<string, Path>();
  return (source) => {
    const data = known.get(source) ?? pathsOf(setup.program(setup.parse(source)))[0];
    known.set(source, data);
    return data;
  };
}
