import { BoundedCache } from '../../values/cache';

/** Gives `undefined` for a value that it leaves to Intl. */
export type FastNumber = (value: number) => string | undefined;

/** Below this many units of the last decimal, a rounding tie has at most 15 digits, so a double tells it exactly. */
const MOST_UNITS = 1e14;

const NUMBER_PARTS = ['integer', 'group', 'decimal', 'fraction'];

/** Both signs, zero, ties, and every size at which grouping can change. */
const PROBES = [0, -0.0001, 1, -1, 2, 0.05, 1.005, -12.5, 123, 999.9995, 1234, -12345.678, 123456.7, 9876543210];

const powerOfTen = (exponent: number): number => Number(`1e${exponent}`);

/** `count` with the leading zeros that it has as a remainder of `size`, a power of ten. */
const padded = (count: number, size: number): string => (count * 10 >= size ? `${count}` : `${size + count}`.slice(1));

/** Shared by all formats: locales have only a few marks between them. */
const markedTexts = /* @__PURE__ */ new BoundedCache<string, (string | undefined)[]>(50);

/** Writes a group of digits behind its mark, such as ",007". Groups of up to three digits are joined only once. */
function marked(mark: string | undefined, size: number): (count: number) => string {
  const key = `${size}${mark}`;
  const texts = markedTexts.get(key) ?? markedTexts.set(key, Array.from({ length: size > 1000 ? 0 : size }));
  return (count) => {
    if (size > 1000) return mark + padded(count, size);
    texts[count] ??= mark + padded(count, size);
    return texts[count];
  };
}

/** Whether the text is fixed affixes around a number that is rounded half away from zero to some decimals. */
function isRegular(options: Intl.ResolvedNumberFormatOptions): boolean {
  return (
    options.notation === 'standard' &&
    options.style !== 'unit' &&
    options.currencyDisplay !== 'name' &&
    options.roundingMode === 'halfExpand' &&
    options.roundingIncrement === 1 &&
    options.minimumIntegerDigits === 1 &&
    !options.maximumSignificantDigits &&
    (options.maximumFractionDigits as number) < 10
  );
}

/** Learns a format's affixes, separators, grouping and digits. Gives nothing unless the result agrees with `plain`. */
export function learnNumbers(intl: Intl.NumberFormat, plain: (value: number) => string): FastNumber | undefined {
  const options = intl.resolvedOptions();
  if (!isRegular(options)) return undefined;
  const factor = options.style === 'percent' ? 100 : 1;
  const partsOf = (shown: number, type: string): string[] =>
    intl.formatToParts(shown / factor).flatMap((part) => (part.type === type ? part.value : []));

  const affixesOf = (value: number) => {
    const affixes = { before: '', after: '' };
    let side: 'before' | 'after' = 'before';
    for (const part of intl.formatToParts(value)) {
      if (NUMBER_PARTS.includes(part.type)) side = 'after';
      else affixes[side] += part.value;
    }
    return affixes;
  };
  const positive = affixesOf(1);
  const negative = affixesOf(-1);
  const zero = affixesOf(0);

  const groups = partsOf(9876543210, 'integer');
  const digits = [...groups.join('')].reverse();
  const isLatin = digits.join('') === '0123456789';
  const [lastGroup = 1, otherGroups = 1] = groups.reverse().map((group) => powerOfTen([...group].length));
  const [separator] = partsOf(9876543210, 'group');
  // Spanish, for one, writes 1234 but 12.345.
  const groupedFrom =
    [10, 100, 1e3, 1e4, 1e5, 1e6].find((size) => partsOf(size, 'group').length) ?? Number.POSITIVE_INFINITY;
  const [point] = partsOf(1.5, 'decimal');

  const unit = powerOfTen(options.maximumFractionDigits as number);
  const shortest = powerOfTen(options.minimumFractionDigits as number);
  const keepsZeros = shortest > 1 && options.trailingZeroDisplay === 'auto';
  const scale = unit * factor;
  const fractionText = marked(point, unit);
  const lastGroupText = marked(separator, lastGroup);
  const otherGroupText = marked(separator, otherGroups);
  const isBare = plain(10) === '10' && plain(0) === '0';

  const fast: FastNumber = (value) => {
    // Most counts are printed as they are.
    if (isBare && value >= 0 && value < groupedFrom && (value | 0) === value) return `${value}`;
    const magnitude = Math.abs(value);
    let units = Math.floor(magnitude * scale);
    if (units >= MOST_UNITS) return undefined;
    // The quotient is the double nearest to the tie, so this compares decimal values: 1.005 rounds up.
    if (magnitude >= (units + 0.5) / scale) units++;

    let whole = Math.floor(units / unit);
    let fraction = (units - whole * unit) | 0;
    let text = '';
    if (fraction || keepsZeros) {
      let size = unit;
      for (; size > shortest && fraction % 10 === 0; size /= 10) fraction = (fraction / 10) | 0;
      text = size === unit ? fractionText(fraction) : point + padded(fraction, size);
    }
    if (whole >= groupedFrom) {
      for (let size = lastGroup; whole >= size; size = otherGroups) {
        const rest = Math.floor(whole / size);
        text = (size === lastGroup ? lastGroupText : otherGroupText)((whole - rest * size) | 0) + text;
        whole = rest;
      }
    }
    text = whole + text;
    const { before, after } = units ? (value < 0 ? negative : positive) : zero;
    return before + (isLatin ? text : inDigits(text, digits)) + after;
  };

  return PROBES.every((probe) => (fast(probe) ?? plain(probe)) === plain(probe)) ? fast : undefined;
}

function inDigits(latin: string, digits: readonly string[]): string {
  let text = '';
  for (let index = 0; index < latin.length; index++) {
    const digit = latin.charCodeAt(index) - 48;
    text += digit >= 0 && digit <= 9 ? digits[digit] : latin[index];
  }
  return text;
}
