import { quote } from '../../diagnostics/error';
import { didYouMean } from '../../diagnostics/suggest';

/** What other engines call some standard functions. */
const OTHER_NAMES: Record<string, RegExp> = {
  upper: /^up(per)?case$/i,
  lower: /^(lower|down)case$/i,
  raw: /^safe$/,
  multiply: /^times$/,
  sum: /^(plus|add)$/,
  subtract: /^minus$/,
  divide: /^divided_by$/,
  nl2br: /^newline_to_br$/,
  where: /^filter$/,
  plural: /^plurali[sz]e$/,
  currency: /^money$/,
};

function adviceFor(name: string, known: string[]): string {
  const meant = Object.keys(OTHER_NAMES).find((ours) => OTHER_NAMES[ours]?.test(name) && known.includes(ours));
  return meant ? ` Did you mean "${meant}"?` : didYouMean(name, known) || ' Register it in the "formatters" option.';
}

/** What to say of a name that no function has. */
export function unknownFunction(name: string, known: string[]): string {
  return `Unknown formatter ${quote(name)}.${adviceFor(name, known)}`;
}
