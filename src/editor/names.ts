// Completions of variables and properties, with their types in words.
import type { Expression } from '../ast/nodes';
import type { Scope } from '../check/analysis';
import { textIn } from '../check/operands';
import { descriptionIn, namesOf, type Shape, type Type } from '../check/schema';
import { bindingsIn, sectionsOf } from '../check/scopes';
import { tokenize } from '../lexer/tokenize';
import { describe, isObject } from '../values/kinds';
import { namesIn } from '../values/read';
import { type CompletionItem, type CompletionKind, itemOf } from './item';
import { CONSTANTS } from './kinds';
import type { Survey } from './survey';

/** A variable or a property. */
export interface Named {
  name: string;
  type: Type;
  description?: string | undefined;
  isOptional?: boolean;
}

const MOST_SHOWN = 6;

const LOOP_FIELDS: Readonly<Record<string, string>> = {
  index: 'The position of the item, from 0.',
  first: 'Whether this is the first item.',
  last: 'Whether this is the last item.',
  length: 'How many items there are.',
};

/** Whether the lexer reads a text as one name. */
export function isName(text: string): boolean {
  const [first] = tokenize(text, 0, text.length, '', () => undefined);
  return first?.kind === 'name' && first.value === text;
}

/** Whether a text is read as a variable when it stands alone in a tag. */
export const isVariableName = (text: string): boolean => isName(text) && !CONSTANTS.includes(text) && text !== 'else';

function shapeText(shape: Shape, survey: Survey, isItem: boolean): string[] {
  const { kind, values, schema } = shape;
  if (values && schema) return values.map(describe);
  if (kind === 'words') return ['text'];
  if (kind === 'text' && typeof schema?.format === 'string') return [`text (${schema.format})`];
  const items = kind === 'list' && !isItem ? typeText(survey.item([shape], false), survey, true) : 'any';
  return [items === 'any' ? kind : `list of ${items.includes('|') ? `(${items})` : items}`];
}

function typeText(type: Type, survey: Survey, isItem = false): string {
  const texts = [...new Set(type.flatMap((shape) => shapeText(shape, survey, isItem)))];
  if (texts.includes('any')) return 'any';
  return [...texts.slice(0, MOST_SHOWN), ...(texts.length > MOST_SHOWN ? ['…'] : [])].join(' | ');
}

export function namedItem(named: Named, kind: CompletionKind, survey: Survey, label = named.name): CompletionItem {
  const { type, description, isOptional } = named;
  const detail = typeText(type, survey) + (isOptional ? ', optional' : '');
  return itemOf(label, kind, detail, description ?? descriptionIn(type.map(({ schema }) => schema)));
}

export function propertiesOf(holder: Type, survey: Survey): Named[] {
  const { schemas } = survey;
  const hasLength = holder.some(({ kind }) => kind === 'list' || kind === 'text' || kind === 'words');
  const isLoop = holder === survey.made('loop');
  return [...new Set([...namesOf(holder), ...(hasLength ? ['length'] : [])])]
    .map((name) => ({
      name,
      type: survey.at(holder, [name]),
      description: isLoop ? LOOP_FIELDS[name] : schemas.descriptionOf(holder, name),
      isOptional: schemas.isOptional(holder, name),
    }))
    .filter(({ type }) => type.length);
}

/** What blocks bind, innermost first; then the data's names, and the globals. */
export function variablesIn(scope: Scope<Type> | undefined, survey: Survey): Named[] {
  const { budget, setup } = survey;
  const { globals } = setup.options;
  const holders = survey.holders(sectionsOf(scope, budget));
  const globalNames: unknown[] = globals instanceof Map ? [...globals.keys()] : Object.keys(globals ?? {});
  const all: Named[] = [
    ...Array.from(bindingsIn(scope, budget), ([name, { value }]) => ({ name, type: value })),
    ...propertiesOf(holders, survey),
    ...globalNames.map((name) => ({ name: String(name), type: survey.made('any') })),
  ];
  const seen = new Set<string>();
  return all.filter(({ name }) => !seen.has(name) && seen.add(name));
}

/** What the globals hold at a path that nothing hides. No getter is called. */
function globalAt(node: Expression, scope: Scope<Type> | undefined, survey: Survey): unknown {
  const own = (holder: unknown, key: string | undefined) => {
    if (holder instanceof Map) return holder.get(key);
    return isObject(holder) && key !== undefined ? Object.getOwnPropertyDescriptor(holder, key)?.value : undefined;
  };
  if (node.type === 'member') return own(globalAt(node.object, scope, survey), textIn(node.key));
  if (node.type !== 'variable' || bindingsIn(scope, survey.budget).has(node.name)) return undefined;
  return survey.declares(survey.data, node.name) ? undefined : own(survey.setup.options.globals, node.name);
}

/** No schema describes a global, so its properties are taken from its value. */
export function globalProperties(holder: Expression, scope: Scope<Type> | undefined, survey: Survey): Named[] {
  return namesIn(survey.budget, globalAt(holder, scope, survey)).map((name) => ({ name, type: survey.made('any') }));
}
