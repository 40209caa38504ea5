// What a function's parameters ask of the data, and whether the result of an expression can fit them.

import type { ItemFunction } from '../stdlib/items';
import type { Safe } from '../values/safe';
import type { Fits } from './use';
import type { Numeric, Textual } from './values';

type ParameterAt<Takes, Index extends number> = `${Index}` extends keyof Takes
  ? Takes[`${Index}`]
  : Takes extends readonly unknown[]
    ? number extends Takes['length']
      ? Takes[Index]
      : unknown
    : unknown;

/** The demand of the parameter at `Index`. `never`, `unknown` and `any` say nothing. */
export type DemandOf<Takes, Index extends number, Standard, Parameter = ParameterAt<Takes, Index>> = [
  Parameter,
] extends [never]
  ? 'any'
  : unknown extends Parameter
    ? 'any'
    : Fits<
        Standard extends true
          ? Converted<Exclude<Parameter, undefined | null | ItemFunction>, Index>
          : Exclude<Parameter, undefined>
      >;

/**
 * What a standard function really reads in the place of a parameter. Its declared type is in some ways too
 * narrow, since it converts its arguments, and in some too wide, since not every string or object converts.
 */
type Converted<Parameter, Index> = string | number | bigint | boolean | object extends Parameter
  ? Index extends 0
    ? Textual
    : Parameter
  : [Parameter] extends [number]
    ? Numeric
    : [Parameter] extends [string | number | bigint | boolean]
      ? Textual
      : Numeric extends Parameter
        ? Numeric | Aggregated<Exclude<Parameter, Numeric>>
        : Parameter | (string extends Parameter ? Safe : never);

type Aggregated<Other> = Other extends readonly (infer Item)[] ? readonly Converted<Item, 0>[] : Other;

/** A value may fit unless no member of either type is assignable to the other. Lists are not looked into. */
type MayFit<Type, Parameter> = unknown extends Type
  ? true
  : [Type] extends [never]
    ? true
    : [
          | Extract<Type, Parameter>
          | Extract<Parameter, Type>
          | (KindOf<Type> & KindOf<Parameter> & ('a list' | 'an object')),
        ] extends [never]
      ? false
      : true;

type KindOf<Type> = Type extends string
  ? 'text'
  : Type extends number | bigint
    ? 'a number'
    : Type extends boolean
      ? 'a boolean'
      : Type extends Date
        ? 'a date'
        : Type extends readonly unknown[] | ReadonlySet<unknown>
          ? 'a list'
          : 'an object';

/** One name for a type, the most telling if it is a union. */
type NameOf<Type, Kinds = KindOf<Type>> = [Textual] extends [Type]
  ? 'text'
  : 'a date' extends Kinds
    ? 'a date'
    : 'a number' extends Kinds
      ? 'a number'
      : 'a list' extends Kinds
        ? 'a list'
        : 'text' extends Kinds
          ? 'text'
          : Kinds & string;

/** The message if a value of `Type` cannot be what `Needs` asks for, and otherwise `never`. */
export type Mismatch<Name extends string, Type, Needs> =
  Needs extends Fits<infer Parameter>
    ? MayFit<Type, Parameter> extends true
      ? never
      : NameOf<Type> extends NameOf<Parameter>
        ? `'${Name}' does not take ${Type extends string ? `'${Type}'` : 'this value'}`
        : `'${Name}' takes ${NameOf<Parameter>}, but gets ${NameOf<Type>}`
    : never;
