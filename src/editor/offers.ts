// What may stand in the place of the probe, by what the survey found around it.
import type { Call, Expression, Wrap } from '../ast/nodes';
import type { Visit } from '../check/analysis';
import { enumOf } from '../check/comparisons';
import type { Type } from '../check/schema';
import { signatureFor, takesKey } from '../check/standard';
import { isVariadic } from '../values/call';
import { argumentNames, argumentValues, positionOf } from './arguments';
import { formattersFor, isBuiltIn, valueFunctions } from './formatters';
import { type CompletionItem, itemOf } from './item';
import { globalProperties, isName, isVariableName, type Named, namedItem, propertiesOf, variablesIn } from './names';
import type { Survey } from './survey';

/** What the text around the word asks of a completion. */
export interface Surroundings {
  isQuoted: boolean;
  /** The quotes that are there are single ones. */
  isSingle?: boolean;
  /** The word may also be the name of a named argument. */
  mayBeNamed: boolean;
  /** The keys that are read from the word, as in `word.a.b`. */
  path: readonly string[];
}

/** Text as it is written in quotes, or between those that are there. */
function written(value: unknown, { isQuoted, isSingle }: Surroundings): string {
  const text = JSON.stringify(value);
  return isQuoted ? (isSingle ? text.replaceAll("'", "\\'") : text).slice(1, -1) : text;
}

class Offers {
  constructor(
    private readonly survey: Survey,
    private readonly visit: Visit<Type>,
    private readonly around: Surroundings,
  ) {}

  all(): CompletionItem[] {
    const { survey, around } = this;
    const { node, parent } = this.visit;
    if (node.type === 'call') return formattersFor(survey.typeOf(node.args[0]), survey.setup);
    if (node.type === 'member') return this.properties(node.object);
    const values = this.values(enumOf(survey.compared ?? []) ?? []);
    if (parent.type === 'call' || parent.type === 'wrap') return [...values, ...this.inCall(parent)];
    return around.isQuoted ? values : [...values, ...this.variables()];
  }

  private inCall(call: Call | Wrap): CompletionItem[] {
    const { survey, around, visit } = this;
    const { setup } = survey;
    const signature = signatureFor(setup.options, call.name);
    const position = positionOf(visit.node, call);
    const parameter = signature?.takes[position];
    const isNeeded = parameter !== undefined && !/^\.\.\.|\?$/.test(parameter);
    const named = around.mayBeNamed && !isNeeded ? argumentNames(call, survey) : [];
    if (signature && position >= signature.takes.length && !isVariadic(signature)) return named;

    const isKey = call.type === 'call' && position === 1 && takesKey(call.name) && isBuiltIn(call.name, setup);
    const keys = isKey ? propertiesOf(survey.item(survey.typeOf(call.args[0]), false), survey) : [];
    return [
      ...keys.map((key) => namedItem(key, 'property', survey, written(key.name, around))),
      ...this.values(argumentValues(visit.node, call, setup)),
      ...named,
      ...(around.isQuoted ? [] : this.variables()),
    ];
  }

  private values(values: readonly unknown[]): CompletionItem[] {
    const { isQuoted, path } = this.around;
    const isWritable = (value: unknown) => typeof value === 'string' || (!isQuoted && typeof value !== 'object');
    return path.length ? [] : values.filter(isWritable).map((value) => itemOf(written(value, this.around), 'value'));
  }

  private properties(holder: Expression): CompletionItem[] {
    const { survey } = this;
    const { isQuoted } = this.around;
    const properties = this.leadingOn([
      ...propertiesOf(survey.typeOf(holder), survey),
      ...globalProperties(holder, this.visit.scope, survey),
    ]);
    if (isQuoted) return properties.map((each) => namedItem(each, 'property', survey, written(each.name, this.around)));
    return properties.filter(({ name }) => isName(name)).map((each) => namedItem(each, 'property', survey));
  }

  private variables(): CompletionItem[] {
    const { survey } = this;
    const { setup } = survey;
    const isNative = !setup.options.syntax;
    const items = this.leadingOn(variablesIn(this.visit.scope, survey)).flatMap((each) => {
      if (isVariableName(each.name)) return namedItem(each, 'variable', survey);
      const isInData = isNative && survey.declares(survey.data, each.name);
      return isInData ? namedItem(each, 'variable', survey, `this[${JSON.stringify(each.name)}]`) : [];
    });
    return isNative && !this.around.path.length ? [...items, ...valueFunctions(setup)] : items;
  }

  /** Those that have the keys which are already written after the word. */
  private leadingOn(names: Named[]): Named[] {
    return names.filter(({ type }) => this.survey.at(type, this.around.path).length);
  }
}

export function offersAt(survey: Survey, around: Surroundings): CompletionItem[] {
  if (survey.taker) return argumentNames(survey.taker, survey);
  return survey.found ? new Offers(survey, survey.found, around).all() : [];
}
