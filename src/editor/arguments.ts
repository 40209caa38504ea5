// Completions inside a call or a partial's tag: the names of arguments, and the values that they take.
import type { Call, Expression, Include, Wrap } from '../ast/nodes';
import { enumOf } from '../check/comparisons';
import { textIn } from '../check/operands';
import { pathsOf } from '../check/paths';
import { signatureFor } from '../check/standard';
import { storedPartial } from '../check/walk';
import { programFor } from '../engine/compile';
import { type Choice, namedChoices, positionalChoices } from './choices';
import { isBuiltIn } from './formatters';
import { type CompletionItem, itemOf } from './item';
import { isName, isVariableName } from './names';
import { readLeniently, type Setup } from './setup';
import { formsOf, type Survey, type Taker } from './survey';

/** The variables that a partial reads, each of which an argument may supply. */
function parametersOf({ name }: Include, setup: Setup): string[] {
  const source = storedPartial(setup.options.partials, textIn(name) ?? '');
  if (typeof source !== 'string') return [];
  // Without the other partials, one of which may not parse.
  const [data] = pathsOf(programFor(readLeniently(source, setup), { ...setup.options, partials: undefined }));
  return [...data.children.keys()].filter((key) => key !== undefined).filter(isVariableName);
}

function namesFor(node: Call | Wrap, survey: Survey): readonly string[] {
  const { setup } = survey;
  const named = signatureFor(setup.options, node.name)?.named;
  if (named !== true) return named ?? [];
  if (node.type !== 'call' || !isBuiltIn(node.name, setup)) return [];
  if (node.name !== 'select') return [...formsOf(node, setup.options.locale), 'digits', 'locale'];
  return [...(enumOf(survey.typeOf(node.args[0])) ?? []).filter((value) => value !== null).map(String), 'other'];
}

/** The named arguments that are not given yet. */
export function argumentNames(node: Taker, survey: Survey): CompletionItem[] {
  const given = new Set((node.type === 'include' ? node.args : node.named)?.map(({ name }) => name));
  const names = node.type === 'include' ? parametersOf(node, survey.setup) : namesFor(node, survey);
  return [...new Set(names)]
    .filter((name) => !given.has(name))
    .map((name) => itemOf(`${isName(name) ? name : JSON.stringify(name)}=`, 'argument'));
}

/** The position of an argument, where a piped value or body is 0; or -1 if it is named. */
export function positionOf(argument: Expression, node: Call | Wrap): number {
  const index = node.args.indexOf(argument);
  return index < 0 ? index : index + Number(node.type === 'wrap');
}

/** The constants that a standard function knows for an argument. */
export function argumentValues(argument: Expression, node: Call | Wrap, setup: Setup): readonly Choice[] {
  if (!isBuiltIn(node.name, setup)) return [];
  const name = node.named?.find(({ value }) => value === argument)?.name;
  return name === undefined ? positionalChoices(node.name, positionOf(argument, node)) : namedChoices(node.name, name);
}
