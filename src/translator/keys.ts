// The plainest key rule: a key stands for the message of that name.
import type { Entry, KeyRule, Source } from './contract';

export function entryAt(key: string, source: Source): Entry | undefined {
  const layer = source.layers().find((each) => each?.has(key));
  return layer && { key, stored: layer.get(key), source };
}

export const plainKeys: KeyRule = (key, source) => {
  const entry = entryAt(key, source);
  return entry && (() => entry);
};
