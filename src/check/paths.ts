import type { Variable } from '../ast/nodes';
import type { Program } from '../eval/compile/program';
import { type Budget, compileBudget } from '../eval/compile/program';
import { charge } from '../eval/run/limits';
import { textSize } from '../values/size';
import type { Analysis, Use, Wanted } from './analysis';
import { flowOf } from './standard';
import { walk } from './walk';

/** A place in the data that a template reads. */
export interface Path {
  parent: Path | undefined;
  /** `undefined` stands for any item, and for the data itself. */
  key: string | undefined;
  /** As `variables` writes it. */
  text: string;
  children: Map<string | undefined, Path>;
  /** What each use of the value itself accepts, by a name for that choice. */
  uses: Map<string, readonly Wanted[]>;
  /** The template copes with its absence somewhere. */
  isGuarded: boolean;
  /** Every render needs it. */
  isNeeded: boolean;
  /** It, or something in it, does more than pick a plural form. */
  isShown: boolean;
}

/** How a function has put a value into a list or a Map. */
type Layer = 'item' | 'key';

/** The paths that a value may come from, each with the layers around it, outermost first. */
type Sources = readonly { path: Path; isGuarded: boolean; layers: readonly Layer[] }[];

/** A name in a section may belong to any section around it, so the readings double at each level. */
const MOST_SOURCES = 16;
/** A path holds two Maps. */
const PATH_STEPS = 40;
const ANYTHING: readonly Wanted[] = ['any'];

function textOf(parent: Path | undefined, key: string | undefined): string {
  if (!parent) return 'this';
  if (key === undefined) return `${parent.text}[]`;
  if (!/^[^\s.[\]]+$/.test(key)) return `${parent.text}[${JSON.stringify(key)}]`;
  return parent.parent ? `${parent.text}.${key}` : key;
}

/** What holds for a path holds for those that lead to it. */
function mark(path: Path, flag: 'isGuarded' | 'isNeeded' | 'isShown'): void {
  for (let outer: Path | undefined = path; outer && !outer[flag]; outer = outer.parent) outer[flag] = true;
}

function unwrapped(sources: Sources, layer: Layer): Sources {
  return sources.flatMap((source) => (source.layers[0] === layer ? { ...source, layers: source.layers.slice(1) } : []));
}

class PathAnalysis implements Analysis<Sources> {
  /** Each comes after its parent. */
  readonly paths: Path[] = [];
  readonly data: Sources;
  readonly open: Program['open'];

  constructor(private readonly budget: Budget) {
    this.data = [{ path: this.add(undefined, undefined), isGuarded: false, layers: [] }];
    this.open = budget.program.open;
  }

  made(): Sources {
    return [];
  }

  collection(item: Sources, key: Sources = []): Sources {
    const inside = (sources: Sources, layer: Layer) =>
      sources.map((source) => ({ ...source, layers: [layer, ...source.layers] }));
    return this.either(inside(item, 'item'), inside(key, 'key'));
  }

  name({ name }: Variable, sections: readonly Sources[]): Sources {
    const holders = sections.reduce(this.either, this.data);
    return this.member(holders.length > 1 ? this.guarded(holders) : holders, name);
  }

  member(object: Sources, key: string | undefined): Sources {
    return object.flatMap((source) => {
      const { path, layers } = source;
      if (!layers.length) return { ...source, path: path.children.get(key) ?? this.add(path, key) };
      return key === 'length' ? [] : unwrapped([source], 'item');
    });
  }

  key(list: Sources): Sources {
    return unwrapped(list, 'key');
  }

  item(list: Sources): Sources {
    return this.member(list, undefined);
  }

  either(first: Sources, second: Sources): Sources {
    return first.length < MOST_SOURCES ? [...first, ...second].slice(0, MOST_SOURCES) : first;
  }

  readings(first: () => Sources, second: () => Sources): Sources {
    return this.guarded(this.either(first(), second()));
  }

  guarded(value: Sources): Sources {
    return value.map((source) => ({ ...source, isGuarded: true }));
  }

  use(value: Sources, { wanted: wantedOfWhole, by, isConditional, picksForm }: Use): void {
    for (const { path, isGuarded, layers } of value) {
      // What becomes of the items is followed from there.
      if (layers.length && (by === '#each' || flowOf(by))) continue;
      const wanted = layers.length ? ANYTHING : wantedOfWhole;
      path.uses.set(wanted.join(), wanted);
      if (!picksForm) mark(path, 'isShown');
      if (isGuarded || !isConditional) mark(path, isGuarded ? 'isGuarded' : 'isNeeded');
    }
  }

  private add(parent: Path | undefined, key: string | undefined): Path {
    const text = textOf(parent, key);
    charge(this.budget, PATH_STEPS + textSize(text));
    const path: Path = {
      parent,
      key,
      text,
      children: new Map(),
      uses: new Map(),
      isGuarded: false,
      isNeeded: false,
      isShown: false,
    };
    parent?.children.set(key, path);
    this.paths.push(path);
    return path;
  }
}

/** Every place in the data that a template reads or passes through. The first is the data itself. */
export function pathsOf(program: Program): [Path, ...Path[]] {
  const budget = compileBudget(program);
  const analysis = new PathAnalysis(budget);
  walk(budget, analysis);
  return analysis.paths as [Path, ...Path[]];
}
