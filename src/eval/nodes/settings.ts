// What a function gets to see of a run.
import type { Context, Settings } from '../../values/contract';
import { read, toKey } from '../../values/read';
import { charge, reserve } from '../run/limits';
import { Run, type RunnableProgram } from '../run/run';

/** Calls a registered function by its name. */
export type CallByName = (run: Run, name: string, args: unknown[]) => unknown;

/** Functions get closures over the run, never the run itself. They are made on demand, and can be destructured. */
export class FunctionSettings implements Settings {
  declare readonly locale: string;
  declare readonly timeZone: string | undefined;
  declare readonly currency: string | undefined;
  declare readonly now: () => Date;
  readonly #program: RunnableProgram;
  readonly #call: CallByName;
  readonly #fixedRun: Run | undefined;

  constructor(program: RunnableProgram, call: CallByName, run?: Run) {
    const { options } = program;
    this.locale = options.locale;
    this.timeZone = options.timeZone;
    this.currency = options.currency;
    this.now = options.now;
    this.#program = program;
    this.#call = call;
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

  get call(): Settings['call'] {
    return (name, ...args) => this.#call(this.#run(), name, args);
  }
}

export function createContext(run: Run, call: CallByName): Context {
  return Object.assign(new FunctionSettings(run.program, call, run), { data: run.data });
}
