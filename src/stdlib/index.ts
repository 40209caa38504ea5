import { dateAdd, dateDiff, toDate } from './date-math';
import { date, datetime, now, relative, time } from './dates';
import { duration } from './duration';
import fallback, { echo, escape as escapeHtml, nl2br, raw, required, urlEncode } from './general';
import { join, list } from './joining';
import { json } from './json';
import { count, first, keys, last, length, range, reverse, size, slice, values } from './lists';
import { abs, avg, ceil, divide, floor, log, max, min, mod, multiply, pow, round, sqrt, subtract, sum } from './math';
import { displayName } from './names';
import { compact, currency, fileSize, number, percent, percentage, unit } from './numbers';
import { groupBy, sort, unique } from './ordering';
import { ordinal, plural, pluralForm, select } from './plurals';
import { currencyRange, dateRange, numberRange } from './ranges';
import { every, find, map, pluck, some, where } from './selecting';
import { concat, indent, padEnd, padStart, prefix, repeat, replace, split, suffix, truncate } from './text';
import { camel, capitalize, isolate, kebab, lower, snake, strip, title, trim, upper } from './words';

export * from './date-math';
export * from './dates';
export * from './duration';
export * from './general';
export { default } from './general';
export * from './joining';
export * from './json';
export * from './lists';
export * from './math';
export * from './names';
export * from './numbers';
export * from './ordering';
export * from './plurals';
export * from './ranges';
export * from './selecting';
export * from './text';
export * from './words';

// Spelt out, since bundlers cannot drop a spread of whole modules when only one function is imported.
/**
 * Every standard function, by name.
 *
 * @example
 * load(stored, { formatters: stdlib });
 */
export const stdlib = /* @__PURE__ */ Object.freeze({
  abs,
  avg,
  camel,
  capitalize,
  ceil,
  compact,
  concat,
  count,
  currency,
  currencyRange,
  date,
  dateAdd,
  dateDiff,
  dateRange,
  datetime,
  default: fallback,
  displayName,
  divide,
  duration,
  echo,
  escape: escapeHtml,
  every,
  fileSize,
  find,
  first,
  floor,
  groupBy,
  indent,
  isolate,
  join,
  json,
  kebab,
  keys,
  last,
  length,
  list,
  log,
  lower,
  map,
  max,
  min,
  mod,
  multiply,
  nl2br,
  now,
  number,
  numberRange,
  ordinal,
  padEnd,
  padStart,
  percent,
  percentage,
  pluck,
  plural,
  pluralForm,
  pow,
  prefix,
  range,
  raw,
  relative,
  repeat,
  replace,
  required,
  reverse,
  round,
  select,
  size,
  slice,
  snake,
  some,
  sort,
  split,
  sqrt,
  strip,
  subtract,
  suffix,
  sum,
  time,
  title,
  toDate,
  trim,
  truncate,
  unique,
  unit,
  upper,
  urlEncode,
  values,
  where,
});
