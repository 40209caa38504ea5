import type { Settings } from '../../values/contract';
import { toExact } from './decimal';
import { type FastNumber, learnNumbers } from './fast-number';
import { build, type Formatter, type Options, USES_BEFORE_LEARNING } from './options';
import { exactly } from './plain-number';

const FORMAT_STEPS = 10;
const LEARNING_STEPS = 500;

/** A number format that pays for its work, and learns the fast path once it is in steady use. */
export function numberFormatter(settings: Settings, locale: string, options: Options): Formatter<unknown> {
  const intl = build(settings, 'NumberFormat', locale, options);
  const plain = exactly(intl);
  let fast: FastNumber | undefined;
  let uses = 0;

  return (value, current) => {
    const exact = toExact(value);
    const text = fast && typeof exact === 'number' ? fast(exact) : undefined;
    if (text !== undefined) return text;
    current.charge(uses === USES_BEFORE_LEARNING ? LEARNING_STEPS : FORMAT_STEPS);
    if (uses++ === USES_BEFORE_LEARNING && 'formatToParts' in intl) fast = learnNumbers(intl, plain);
    return plain(exact);
  };
}
