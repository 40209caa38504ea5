import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { snapshot } from '../engine/cached';
import { BoundedCache } from '../values/cache';
import type { FileSetup } from './options';
import { readText } from './read';
import { FileTemplate } from './template';

interface Entry {
  text: string;
  setup: FileSetup;
  template: FileTemplate;
}

/** In characters of source. */
const CAPACITY = 4_000_000;
const ENTRY_WEIGHT = 1000;
/** One file is often rendered in several locales. */
const MOST_VARIANTS = 16;

const cache = /* @__PURE__ */ new BoundedCache<string, Entry[]>(CAPACITY);

function isSameSetup(kept: FileSetup, given: FileSetup): boolean {
  // A template reads these live, so an equal object is not as good as the same one.
  const isSameLive = kept.engine.globals === given.engine.globals && kept.engine.partials === given.engine.partials;
  return isSameLive && isDeepStrictEqual(kept, given);
}

/**
 * Compiles a file once for each text and options. The text itself is compared: a size and a time would miss an
 * edit within one tick of the clock, and reading costs little beside compiling.
 */
export function cachedTemplate(path: string, given: FileSetup): FileTemplate {
  const text = readText(path, given.warn, given.encoding);
  const setup = { ...given, engine: snapshot(given.engine), signal: undefined };
  const entries = cache.get(path)?.filter((entry) => entry.text === text) ?? [];
  const known = entries.find((entry) => isSameSetup(entry.setup, setup));
  if (known) return known.template;
  const template = new FileTemplate(text, { path, base: dirname(path) }, setup);
  const kept = [{ text, setup, template }, ...entries.slice(0, MOST_VARIANTS - 1)];
  cache.set(path, kept, kept.length * (ENTRY_WEIGHT + text.length));
  return template;
}
