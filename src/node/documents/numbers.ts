const WHOLE = /^-?[1-9]\d*$/;

/** A number if that prints as it was written, and otherwise the text: `01234`, `1.10`, `0x1F`, `1e3`. */
export function asWritten(text: string): number | bigint | string {
  const number = Number(text);
  if (WHOLE.test(text) && !Number.isSafeInteger(number)) return BigInt(text);
  return Number.isFinite(number) && String(number) === text ? number : text;
}

function significantDigits(text: string): string {
  const digits = text.replace(/e.*|\D/gi, '');
  return /[1-9](\d*[1-9])?/.exec(digits)?.[0] ?? '';
}

/** The value of a JSON number, with no digit lost: what a double cannot hold is a BigInt or stays text. */
export function exactNumber(text: string): number | bigint | string {
  if (WHOLE.test(text)) return asWritten(text);
  const number = Number(text);
  return Number.isFinite(number) && significantDigits(String(number)) === significantDigits(text) ? number : text;
}
