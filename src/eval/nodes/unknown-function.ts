import { quote } from '../../diagnostics/error';
import { didYouMean } from '../../diagnostics/suggest';

/** The standard function that other engines' users mean by a name, in lower case. */
const OTHER_NAMES: Record<string, string> = {
  upcase: 'upper',
  uppercase: 'upper',
  downcase: 'lower',
  lowercase: 'lower',
  safe: 'raw',
  times: 'multiply',
  plus: 'sum',
  add: 'sum',
  minus: 'subtract',
  divided_by: 'divide',
  newline_to_br: 'nl2br',
  filter: 'where',
  pluralize: 'plural',
  pluralise: 'plural',
  money: 'currency',
};

export const REGISTER_IT = ' Register it in the "formatters" option.';

function adviceFor(name: string, known: string[]): string {
  const meant = OTHER_NAMES[name.toLowerCase()] as string;
  return known.includes(meant) ? ` Did you mean "${meant}"?` : didYouMean(name, known) || REGISTER_IT;
}

/** What to say of a name that no function has. */
export function unknownFunction(name: string, known: string[]): string {
  return `Unknown formatter ${quote(name)}.${adviceFor(name, known)}`;
}
