import { BoundedCache } from '../values/cache';
import { isObject } from '../values/kinds';
import { compileSource } from './compile';
import { compileEvaluator } from './evaluate';
import type { Options, ResolvedOptions } from './options';
import { programOf } from './template';

type Runnable = (data: unknown) => unknown;

/** Gives something to run, and the steps that compiling it took. */
type Build = (options: ResolvedOptions, source: string) => [Runnable, number];

interface Variant {
  options: Options | undefined;
  runnable: Runnable;
  weight: number;
}

/** In compile steps, which stand for memory: about two thousand short templates. */
const CAPACITY = 2_000_000;
const ENTRY_WEIGHT = 1000;
/** One source is often rendered in several locales. */
const MOST_VARIANTS = 16;

/** Options that are read when compiling, and so are compared by content. The rest are read live, or are not objects. */
const COPIED = ['formatters', 'functions', 'limits', 'delimiters', 'expose'];

/** A copy that later changes to the caller's objects do not reach. */
export function snapshot(options: Options): Options {
  const copy: Record<string, unknown> = { ...options };
  for (const name of COPIED) {
    const value = copy[name];
    if (isObject(value)) copy[name] = Array.isArray(value) ? [...value] : { ...value };
  }
  return copy;
}

function same(left: unknown, right: unknown, isNested?: boolean): boolean {
  if (left === right) return true;
  if (!isObject(left) || !isObject(right)) return false;
  const [first, second] = [left, right] as [Record<string, unknown>, Record<string, unknown>];
  const names = Object.keys(first);
  return (
    names.length === Object.keys(second).length &&
    names.every(
      (name) =>
        Object.hasOwn(second, name) &&
        (first[name] === second[name] || (!isNested && COPIED.includes(name) && same(first[name], second[name], true))),
    )
  );
}

/** Resolves the options of one call. */
export type Prepare = (options: Options | undefined) => ResolvedOptions;

/** Compiles a source once for equal options, even if they are a new object at every call, or a changed old one. */
/* @__NO_SIDE_EFFECTS__ */
export function cached(prepare: Prepare, build: Build) {
  const cache = new BoundedCache<string, Variant[]>(CAPACITY);
  return (source: string, data?: unknown, options?: Options): unknown => {
    const variants = cache.get(source) ?? [];
    for (const variant of variants) if (same(variant.options, options)) return variant.runnable(data);
    const copy = isObject(options) ? snapshot(options) : options;
    const [runnable, steps] = build(prepare(copy), source);
    const kept = [
      { options: copy, runnable, weight: ENTRY_WEIGHT + source.length + steps },
      ...variants.slice(0, MOST_VARIANTS - 1),
    ];
    cache.set(
      source,
      kept,
      kept.reduce((total, { weight }) => total + weight, 0),
    );
    return runnable(data);
  };
}

/* @__NO_SIDE_EFFECTS__ */
export function cachedRender(prepare: Prepare) {
  return cached(prepare, (options, source) => {
    const template = compileSource(source, options);
    return [template, programOf(template).weight];
  }) as (source: string, data?: unknown, options?: Options) => string;
}

/* @__NO_SIDE_EFFECTS__ */
export function cachedEvaluate(prepare: Prepare) {
  return cached(prepare, compileEvaluator);
}
