// The editor learns names from a schema, and the playground has only sample data.

/** The data may be a stranger's. */
const DEEPEST = 8;
const MOST_KEYS = 200;
const MOST_ITEMS = 10;

function describe(value: unknown, depth: number): object {
  if (value === null || depth > DEEPEST) return {};
  if (Array.isArray(value))
    return { type: 'array', items: { anyOf: value.slice(0, MOST_ITEMS).map((item) => describe(item, depth + 1)) } };
  if (typeof value !== 'object') return { type: typeof value, description: JSON.stringify(value).slice(0, 80) };
  const entries = Object.entries(value).slice(0, MOST_KEYS);
  return {
    type: 'object',
    properties: Object.fromEntries(entries.map(([key, each]) => [key, describe(each, depth + 1)])),
  };
}

/** Each sample value is its own description. Data that is not valid JSON has no schema. */
export function schemaOf(json: string): object | undefined {
  try {
    return describe(JSON.parse(json), 0);
  } catch {
    return undefined;
  }
}
