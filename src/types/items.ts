// Item expressions: what `l => l.price` asks of the items of the list that it is given with.

import type { Below, Fits, Flow, ItemKey, Optional, OptionalFlows, Settle, Tested, Use, Value } from './use';
import type { Numeric } from './values';

/** An item expression. Its body reads the parameters as if they were names in the data. */
export type Arrow<Item = string, Index = string, Body = Value> = { item: Item; index: Index; body: Body };

/** As an argument of any function: it may never run, and nothing is known of what it is given. */
export type ArrowValue<Item extends string, Index extends string, Body extends Value> = Value<
  never,
  Optional<Bound<Settle<Body, 'any'>, Arrow<Item, Index>, never>>
> &
  Arrow<Item, Index, Body>;

/** Puts each item of `Lists` in the place of the first parameter, and drops the uses of the second. */
type Bound<Notes, By extends Arrow, Lists> = Notes extends Use
  ? Notes['path'] extends `${By['index']}"${string}`
    ? never
    : Notes['path'] extends `${By['item']}"${infer Members}`
      ? Lists extends Flow
        ? Use<`${Below<Lists['path'], ItemKey>}${Members}`, Notes['demand'], Notes['given'] & Lists['given']>
        : never
      : Notes
  : Notes;

export type ItemsOf<Flows> = Flows extends Flow ? Flow<Below<Flows['path'], ItemKey>, Flows['given']> : never;

/** What each standard function does with the results of its item expression. */
interface Results<Body extends Value> {
  sum: Settle<Body, Fits<Numeric>>;
  avg: Settle<Body, Fits<Numeric>>;
  min: Settle<Body, Fits<Numeric | Date>>;
  max: Settle<Body, Fits<Numeric | Date>>;
  map: Settle<Body, 'any'>;
  groupBy: Settle<Body, 'any'>;
  sort: Optional<Settle<Body, 'any'>>;
  unique: Optional<Settle<Body, 'any'>>;
  where: Tested<Body>;
  find: Tested<Body>;
  some: Tested<Body>;
  every: Tested<Body>;
  count: Tested<Body>;
}

export type ListFunction = keyof Results<Value>;

/** The paths that the result may be. Items that a test picks may have what the others lack. */
type HandedOn<Name, Lists> = Name extends 'sort' | 'unique'
  ? Lists
  : Name extends 'where'
    ? OptionalFlows<Lists>
    : Name extends 'find'
      ? OptionalFlows<ItemsOf<Lists>>
      : never;

/** The value of `list | name(arrow)`. No path leads into a group, so its items may hold anything more. */
export type OverItems<Name extends ListFunction, List extends Value, By extends Arrow, Notes, Gives> = Value<
  HandedOn<Name, List['flows']>,
  | Settle<List, 'each'>
  | Settle<List, 'list'>
  | (Name extends 'groupBy' ? Settle<List, Fits<unknown>> : never)
  | Bound<Results<By['body']>[Name], By, List['flows']>
  | Notes,
  Gives
>;
