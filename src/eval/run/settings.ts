// What a function gets to see of a run.
import type { Context, Settings } from '../../values/contract';
import { charge, reserve } from './limits';
import { read, toKey } from './read';
import { Run, type RunnableProgram } from './run';

/** Functions get closures over the run, never the run itself. They are made on demand, and can be destructured. */
class FunctionSettings implements Settings {
  declare readonly locale: string;
  declare readonly timeZone: string | undefined;
  declare readonly currency: string | undefined;
  declare readonly now: () => Date;
  readonly #program: RunnableProgram;
  readonly #fixedRun: Run | undefined;

  constructor(program: RunnableProgram, run?: Run) {
    const { options } = program;
    this.locale = options.locale;
    this.timeZone = options.timeZone;
    this.currency = options.currency;
    this.now = options.now;
    this.#program = program;
    this.#fixedRun = run;
  }

  #run(): Run {
    return this.#fixedRun ?? this.#program.active ?? new Run(this.#program, undefined);
  }

  get read(): Settings['read'] {
    return (holder, key) => {
      charge(this.#run(), 1);
      return read(this.#run(), holder, toKey(key));
    };
  }

  get charge(): Settings['charge'] {
    return (steps) => charge(this.#run(), Math.max(0, steps));
  }

  get reserve(): Settings['reserve'] {
    return (characters) => reserve(this.#run(), characters);
  }
}

export function settingsFor(program: RunnableProgram): Settings {
  program.settings ??= new FunctionSettings(program);
  return program.settings;
}

export function contextFor(run: Run): Context {
  const { extras } = run;
  extras.context ??= Object.assign(new FunctionSettings(run.program, run), { data: run.data });
  return extras.context;
}
