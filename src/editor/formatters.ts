// Completions of functions, with their signatures and descriptions.
import { isMismatch } from '../check/fit';
import type { Type } from '../check/schema';
import { signatureFor, wantedAt } from '../check/standard';
import { stdlib } from '../stdlib';
import type { Signature } from '../values/contract';
import { findFunction, functionNames } from '../values/tables';
import { DESCRIPTIONS } from './descriptions';
import { type CompletionItem, itemOf } from './item';
import { isName } from './names';
import type { Setup } from './setup';

/** Whether the name has its standard meaning under these options. */
export function isBuiltIn(name: string, { options }: Setup): boolean {
  return Object.hasOwn(stdlib, name) && findFunction(options, name) === stdlib[name as keyof typeof stdlib];
}

function signatureText(name: string, signature: Signature | undefined): string {
  if (!signature) return `${name}(…)`;
  const { takes, named, returns } = signature;
  const result = returns === 'parts' ? 'text' : returns;
  return `${name}(${[...takes, ...(named ? ['name=…'] : [])].join(', ')})${result ? ` → ${result}` : ''}`;
}

export function formatterItem(name: string, setup: Setup, label = name): CompletionItem {
  const signature = signatureFor(setup.options, name);
  const { description, examples = [] } = (isBuiltIn(name, setup) ? DESCRIPTIONS[name] : signature) ?? {};
  const doc = [description, examples.join('\n')].filter(Boolean).join('\n\n');
  return itemOf(label, 'formatter', signatureText(name, signature), doc);
}

/** A reader's own functions have names that no template can write. */
const writableNames = ({ options }: Setup) => [...new Set(functionNames(options))].filter(isName);

/** The functions that take a value of this type first, or without a type all of them. */
export function formattersFor(piped: Type | undefined, setup: Setup): CompletionItem[] {
  const suits = (name: string) => {
    const signature = signatureFor(setup.options, name);
    if (!piped || !signature) return true;
    return signature.takes.length > 0 && !isMismatch(piped, { wanted: wantedAt(name, signature, 0) });
  };
  return writableNames(setup)
    .filter(suits)
    .map((name) => formatterItem(name, setup));
}

/** The functions that are made to take text, and so a piped body. */
export function wrappers(setup: Setup): CompletionItem[] {
  const takesText = (name: string) => /text/.test(signatureFor(setup.options, name)?.takes[0] ?? 'none');
  return writableNames(setup)
    .filter((name) => !signatureFor(setup.options, name) || takesText(name))
    .map((name) => formatterItem(name, setup));
}

/** The functions that take nothing, and so stand where a variable does. */
export function valueFunctions(setup: Setup): CompletionItem[] {
  return writableNames(setup)
    .filter((name) => signatureFor(setup.options, name)?.takes.length === 0)
    .map((name) => formatterItem(name, setup, `${name}()`));
}
