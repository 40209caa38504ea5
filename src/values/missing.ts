/**
 * Stands in for a value that the data lacks. It never leaves a render. A bare `undefined` is a function's result
 * instead, and prints as nothing.
 */
export class Missing<Where = unknown> {
  declare readonly key: string | number;
  declare readonly where: Where;

  /** The path broke off at `key`. The engine also notes where it was asked for. */
  constructor(key: string | number, where?: Where) {
    this.key = key;
    this.where = where as Where;
  }
}

export function isAbsent(value: unknown): value is Missing | undefined {
  return value === undefined || value instanceof Missing;
}

/** Neither absent nor `null`: what `??` keeps. */
export function isGiven(value: unknown): boolean {
  return value !== null && !isAbsent(value);
}

/** The value as the host may see it. */
export function plain(value: unknown): unknown {
  return value instanceof Missing ? undefined : value;
}

export function firstMissing(values: readonly unknown[]): Missing | undefined {
  return values.find((value) => value instanceof Missing);
}
