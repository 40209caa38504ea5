// Rules for the values in a config file. Each knows the path of its value, so that a fault gets a place.

import { quote, TemplateError } from '../diagnostics/error';
import { didYouMean } from '../diagnostics/suggest';
import { describe, isPlain } from '../values/kinds';

export type KeyPath = readonly (string | number)[];

/** Gives the value to use, or throws a `Refusal`. */
export type Rule<Value = unknown> = (value: unknown, path: KeyPath) => Value;

export class Refusal extends Error {
  constructor(
    reason: string,
    readonly path: KeyPath,
    readonly part: 'key' | 'value' = 'value',
  ) {
    super(reason);
  }
}

export function refuse(wanted: string, value: unknown, path: KeyPath, advice = ''): never {
  const subject = path.length ? `"${path.join('.')}"` : 'The config';
  throw new Refusal(`${subject} must be ${wanted}, but is ${describe(value)}.${advice}`, path);
}

/** For what the code that uses the value checks best: its own error gets the place. */
export function refusalOf(thrown: unknown, path: KeyPath): unknown {
  return thrown instanceof TemplateError ? new Refusal(thrown.reason, path) : thrown;
}

export const boolean: Rule<boolean> = (value, path) =>
  typeof value === 'boolean' ? value : refuse('true or false, without quotes', value, path);

export const text: Rule<string> = (value, path) => (typeof value === 'string' ? value : refuse('text', value, path));

export const name: Rule<string> = (value, path) => text(value, path) || refuse('a name', value, path);

export function oneOf(choices: readonly string[]): Rule {
  return (value, path) => {
    if (choices.includes(value as string)) return value;
    const wanted = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(choices.map(quote));
    return refuse(wanted, value, path, typeof value === 'string' ? didYouMean(value, choices) : '');
  };
}

/** One item alone is a list of one. */
export function listOf(item: Rule): Rule {
  return (value, path) =>
    Array.isArray(value) ? value.map((each, index) => item(each, [...path, index])) : [item(value, path)];
}

/** An object with some of these keys. `adviceFor` may know where a key belongs that has no place here. */
export function record(rules: Readonly<Record<string, Rule>>, adviceFor?: (key: string) => string | undefined): Rule {
  const keys = Object.keys(rules);
  const unknown = (key: string, path: KeyPath) => {
    const known = keys.length ? ` The keys are ${keys.join(', ')}.` : ' There are none to set here.';
    const advice = adviceFor?.(key) || didYouMean(key, keys) || known;
    return new Refusal(`Unknown key ${quote(key)}.${advice}`, [...path, key], 'key');
  };
  return (value, path) => {
    if (!isPlain(value)) return refuse('an object', value, path);
    const entries = Object.entries(value).map(([key, member]) => {
      if (!keys.includes(key)) throw unknown(key, path);
      return [key, (rules[key] as Rule)(member, [...path, key])];
    });
    return Object.fromEntries(entries);
  };
}
