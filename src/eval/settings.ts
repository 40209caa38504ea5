import type { Context, Settings } from './contract';
import { charge, reserve } from './limits';
import type { Program } from './program';
import { read, toKey } from './read';
import { Run } from './run';

/** Functions get closures over the run, never the run itself. */
function settingsOf({ config }: Program, current: () => Run): Settings {
  const methods: Pick<Settings, 'read' | 'charge' | 'reserve'> = {
    read(holder, key) {
      charge(current(), 1);
      return read(current(), holder, toKey(key));
    },
    charge: (steps) => charge(current(), Math.max(0, steps)),
    reserve: (characters) => reserve(current(), characters),
  };
  const { locale, timeZone, currency, now } = config;
  // The methods are inherited, so that `{ ...settings }` is plain data.
  return { __proto__: methods, locale, timeZone, currency, now } as unknown as Settings;
}

export function settingsFor(program: Program): Settings {
  program.settings ??= settingsOf(program, () => program.active ?? new Run(program, undefined));
  return program.settings;
}

export function contextFor(run: Run): Context {
  const { extras } = run;
  extras.context ??= Object.assign(
    settingsOf(run.program, () => run),
    { data: run.data },
  );
  return extras.context;
}
