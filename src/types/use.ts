// What the reader records about a template. A path is its keys, each followed by `"`, which no key that
// the tokenizer keeps can hold: `user.name` is `user"name"`, and the data itself is the empty path.

/** The path one key below `Path`. */
export type Below<Path extends string, Key extends string> = `${Path}${Key}"`;

/** What a path that starts at `this` starts with until it is resolved, so that no bound name hides it. */
export type ThisPath = '"';

/** The key that stands for every item of a list. The tokenizer keeps no key with a backslash. */
export type ItemKey = '\\';

/** Those of `Prefix` that `Path` starts with. */
export type PrefixesOf<Path, Prefix extends string> = Prefix extends unknown
  ? Path extends `${Prefix}${string}`
    ? Prefix
    : never
  : never;

/** A function's parameter, which the value must fit. */
export type Fits<Type> = { fits: Type };

/** Values that a test or a comparison may keep away from the other uses. */
export type Allows<Type> = { allows: Type };

/**
 * What is done with a value. `any` takes the whole of it, whatever it is, as printing does. With `list`,
 * what `each` walks must be a list or a Set. `printed` asks nothing: it tells that the value itself may reach the output.
 */
export type Demand = 'any' | 'printed' | 'each' | 'list' | 'wrap' | Fits<unknown> | Allows<unknown>;

/**
 * One use of the value at `Path`. The value must be there whenever the one at `Given`, a prefix of `Path`,
 * is there. So `''` makes all of the path required, and `never` makes all of it optional.
 */
export type Use<Path extends string = string, Needs = Demand, Given extends string = string> = {
  path: Path;
  demand: Needs;
  given: Given;
};

/** A path whose value is handed on as it is, so that its demand is not known yet. */
export type Flow<Path extends string = string, Given extends string = string> = { path: Path; given: Given };

/** What is known of an expression: the paths it may be, what else it reads, and the type it has. */
export type Value<Flows = Flow, Notes = unknown, Type = unknown> = { flows: Flows; notes: Notes; type: Type };

export type Constant<Type> = Value<never, never, Type>;

/** A value that reads nothing, and of which nothing is known. */
export type Nothing = Constant<unknown>;

/** A value, and the tokens after it. */
export type Parsed<Of = Value, Rest = string> = { value: Of; rest: Rest };

/** The note that a tag prints an object which the template made itself, such as the result of `now`. */
export type MakesObject = 1;

/** The note that a tag prints a boolean which the template worked out. */
export type MakesBoolean = 2;

/** Notes are uses, and problems, which are messages. */
export type Settle<Of extends Value, Needs> = Of['notes'] | Demanded<Of['flows'], Needs>;

type Demanded<Flows, Needs> = Flows extends Flow ? Use<Flows['path'], Needs, Flows['given']> : never;

/** The same notes, with nothing required. */
export type Optional<Notes> = Notes extends Use ? Use<Notes['path'], Notes['demand'], never> : Notes;

export type OptionalFlows<Flows> = Flows extends Flow ? Flow<Flows['path'], never> : never;

/** The notes of an expression whose truth is tested. */
export type Tested<Of extends Value> = Optional<Settle<Of, Allows<false | '' | 0>>>;

/** The result for what the reader cannot follow. The engine reports it if it is a mistake. */
export type Unreadable = false;
