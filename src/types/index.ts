import type { stdlib } from '../stdlib';
import type { DataOf, ProblemsOf } from './data';
import type { Configure, InitialSetup } from './setup';

export type { DataArgument } from './arguments';
export type { AsyncData } from './async';
export type { Parts } from './rich';
export type { LooseData, Numeric } from './values';

type StandardFunctions = typeof stdlib;

/**
 * The data that a template needs, given the type of its options. It includes `undefined` if nothing is required.
 *
 * @example
 * const data: TemplateData<'Hi {{ user.name }}'> = { user: { name: 'Ida' } };
 */
export type TemplateData<Source extends string, Options = unknown, Standard = StandardFunctions> = DataOf<
  Source,
  Configure<InitialSetup<Standard>, Options>
>;

/**
 * The messages for a template's unknown formatters and ill-fitting chains, or `never` if it has none.
 *
 * @example
 * type Problem = TemplateProblems<'{{ name | uper }}'>; // "Unknown formatter 'uper'"
 */
export type TemplateProblems<Source extends string, Options = unknown, Standard = StandardFunctions> = ProblemsOf<
  Source,
  Configure<InitialSetup<Standard>, Options>
>;
