// What each binary operator asks of its operands, and what it gives.

import type { Either } from './calls';
import type { Allows, Constant, Fits, Optional, Settle, Tested, Value } from './use';
import type { IsNever, Numeric } from './values';

/** For each operator, those that bind tighter. */
export interface Tighter {
  '??': '||' | Tighter['||'];
  '||': '&&' | Tighter['&&'];
  '&&': '==' | '!=' | Tighter['=='];
  '==': Ordering | Tighter['<'];
  '!=': Tighter['=='];
  '<': '+' | '-' | Tighter['+'];
  '<=': Tighter['<'];
  '>': Tighter['<'];
  '>=': Tighter['<'];
  in: Tighter['<'];
  '+': '*' | '/' | '%';
  '-': Tighter['+'];
  '*': never;
  '/': never;
  '%': never;
}

type Ordering = '<' | '<=' | '>' | '>=' | 'in';

/** The type of quoted text and of a join, which make `+` join. */
export type Joined = { joins: true };

export type Operation<Left extends Value, Operator, Right extends Value> = Operator extends '??'
  ? Either<Left, Right>
  : Operator extends '||' | '&&'
    ? Either<Operator extends '||' ? Left : Constant<unknown>, Right, Tested<Left>>
    : Operator extends '==' | '!=' | Ordering
      ? Value<never, Compared<Left, Operator, Right['type']> | Compared<Right, Operator, Left['type']>, boolean>
      : IsNever<Operator extends '+' ? Extract<Left | Right, Joined> : never> extends true
        ? Value<never, Settle<Left, Fits<Numeric>> | Settle<Right, Fits<Numeric>>, number | bigint>
        : Value<never, Settle<Left, 'any'> | Settle<Right, 'any'>, string> & Joined;

type Compared<Of extends Value, Operator, Other> = Optional<
  Settle<Of, Operator extends 'in' ? 'any' : Allows<Operator extends Ordering ? never : Other>>
>;
