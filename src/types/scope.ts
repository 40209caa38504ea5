import type { Below, Flow, PrefixesOf, ThisPath, Use, Value } from './use';
import type { IsNever } from './values';

/** A name that a block binds, and what it stands for in terms of the data. */
export type Binding<Name extends string = string, Of = Value> = { name: Name; value: Of };

/**
 * The place of a tag. `Anchor` is the path whose presence is enough for the tag to run: the data itself at
 * first, `user` inside `{{#if user}}`, and `never` under any other test.
 */
export type Scope<Anchor extends string = string, Bindings = Binding> = { anchor: Anchor; bindings: Bindings };

export type Bind<Outer extends Scope, Name extends string, Of> = Scope<
  Outer['anchor'],
  Exclude<Outer['bindings'], Binding<Name>> | Binding<Name, Of>
>;

/** The scope of a branch that may not run. */
export type Unsure<Outer extends Scope> = Scope<never, Outer['bindings']>;

/** The scope of the branch that a test guards. `Flows` are the test's, resolved. */
export type Guarded<Outer extends Scope, Flows> = Scope<AnchorOf<Flows>, Outer['bindings']>;

type AnchorOf<Flows> = Flows extends Flow
  ? IsNever<Flows['given']> extends true
    ? never
    : Flows['path'] extends `${infer List extends `${string}"`}${Below<'', 'length'>}`
      ? List
      : Flows['path']
  : never;

/** An expression's value in terms of the data: bound names are replaced, and the anchor applies. */
export type Resolve<Of extends Value, Place extends Scope> = Value<
  ResolveFlows<Of['flows'], Place>,
  ResolveNotes<Of['notes'], Place> | Carried<Of['flows'], Place>,
  Of['type']
>;

/** Most tags stand where nothing is bound, and then there is little to do. */
export type ResolveNotes<Notes, Place extends Scope> =
  IsOutermost<Place> extends true
    ? IsNever<Extract<Notes, FromThis>> extends true
      ? Notes
      : ResolveEach<Notes, Place>
    : ResolveEach<Notes, Place>;

type IsOutermost<Place extends Scope> = '' extends Place['anchor'] ? IsNever<Place['bindings']> : false;

type FromThis = { path: `${ThisPath}${string}` };

type ResolveEach<Notes, Place extends Scope> = Notes extends Use
  ? AsUses<ResolveFlows<Notes, Place>, Notes['demand']> | Carried<Notes, Place>
  : Notes;

type AsUses<Flows, Needs> = Flows extends Flow ? Use<Flows['path'], Needs, Flows['given']> : never;

type BoundTo<Path, Place extends Scope> = Path extends `${infer Name}"${infer _Members}`
  ? Extract<Place['bindings'], Binding<Name>>
  : never;

type ResolveFlows<Flows, Place extends Scope> = Flows extends Flow
  ? IsNever<BoundTo<Flows['path'], Place>> extends true
    ? InData<Flows['path'] extends `${ThisPath}${infer Path}` ? Path : Flows['path'], Flows['given'], Place>
    : Flows['path'] extends `${infer _Name}"${infer Members}`
      ? Through<BoundTo<Flows['path'], Place>['value']['flows'], Members, Flows['given'], Place>
      : never
  : never;

type InData<Path extends string, Given, Place extends Scope> = Flow<Path, Anchored<Path, Given, Place>>;

type Through<Bound, Members extends string, Given, Place extends Scope> = Bound extends Flow
  ? InData<`${Bound['path']}${Members}`, Both<Bound['given'], Given>, Place>
  : never;

/** To use a name that `let` binds is to use all that its expression reads. */
type Carried<Flows, Place extends Scope> = Flows extends Flow
  ? Reanchored<BoundTo<Flows['path'], Place>['value']['notes'], Flows['given'], Place>
  : never;

type Reanchored<Notes, Given, Place extends Scope> = Notes extends Use
  ? Use<Notes['path'], Notes['demand'], Anchored<Notes['path'], Both<Notes['given'], Given>, Place>>
  : never;

type Both<One, Other> = [One] extends [never] ? never : Other;

type Anchored<Path, Given, Place extends Scope> = [Given] extends [never] ? never : PrefixesOf<Path, Place['anchor']>;
