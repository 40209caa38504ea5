import type { Settings } from '../../values/contract';
import type { Exact } from './decimal';
import { type FastNumber, learnNumbers } from './fast-number';
import { build, type Formatter, type Options, USES_BEFORE_LEARNING } from './options';

const FORMAT_STEPS = 10;
const LEARNING_STEPS = 500;

/** Formats as Intl does, but rounds by the decimal value and never prints a negative zero. */
export function numberFormatter(settings: Settings, locale: string, options: Options): Formatter<Exact> {
  const intl = build(settings, Intl.NumberFormat, locale, options);
  let negativeZero: string | undefined;
  let fast: FastNumber | undefined;
  let uses = 0;

  const plain = (value: Exact): string => {
    // As text, 1.005 is that decimal and not the double just below it.
    const text = intl.format(`${value}` as `${number}`);
    if (Number(value) > 0) return text;
    negativeZero ??= intl.format(-0);
    return text === negativeZero ? intl.format(0) : text;
  };

  return (value, current) => {
    const text = fast && typeof value === 'number' ? fast(value) : undefined;
    if (text !== undefined) return text;
    current.charge(uses === USES_BEFORE_LEARNING ? LEARNING_STEPS : FORMAT_STEPS);
    if (uses++ === USES_BEFORE_LEARNING) fast = learnNumbers(intl, plain);
    return plain(value);
  };
}
