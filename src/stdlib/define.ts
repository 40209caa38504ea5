// `prepared` and `contextual` for the standard functions, which also tell the evaluator their traits.
import {
  type Context,
  type DefinedFunction,
  KIND,
  type Settings,
  type Signature,
  type Traits,
} from '../values/contract';

/* @__NO_SIDE_EFFECTS__ */
export function prepared<Args extends unknown[], Value, Result>(
  setUp: (settings: Settings, ...args: Args) => (value: Value) => Result,
  signature: Signature,
  traits: Traits = {},
): DefinedFunction<(value: Value, ...args: Args) => Result> {
  return { [KIND]: 'prepared', implementation: setUp, signature, traits };
}

/* @__NO_SIDE_EFFECTS__ */
export function contextual<Args extends unknown[], Result>(
  implementation: (context: Context, ...args: Args) => Result,
  signature: Signature,
  traits: Traits = {},
): DefinedFunction<(...args: Args) => Result> {
  return { [KIND]: 'contextual', implementation, signature, traits };
}
