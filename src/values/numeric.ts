import { EXACT, isFraction } from './fraction';
import { expected, isObject } from './kinds';
import { classText } from './text';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The decimal digits of a numeric string or a Decimal object, with none lost. */
export function decimalText(value: unknown): string | undefined {
  const text = (typeof value === 'string' ? value : isObject(value) ? classText(value) : undefined)?.trim();
  return text && DECIMAL.test(text) ? text : undefined;
}

/**
 * The number that a value stands for, if it is a finite one. A whole number that a double cannot hold
 * becomes a BigInt, so that database ids compare and add exactly.
 */
export function asNumeric(value: unknown): number | bigint | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (typeof value === 'bigint') return value;
  if (isFraction(value)) return value[EXACT].nearest;
  const text = decimalText(value);
  const number = Number(text);
  if (!Number.isFinite(number)) return undefined;
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER || /[.e]/i.test(text as string) ? number : BigInt(text as string);
}

export function toNumeric(value: unknown, advice?: string): number | bigint {
  return asNumeric(value) ?? expected('a number', value, advice);
}
