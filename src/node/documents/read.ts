import { fileError, type Warn } from '../errors';
import { readText } from '../read';
import { type DataDocument, withLineFeeds } from './document';

export type { DataDocument };

export function documentFormat(file: string): 'json' | 'yaml' | undefined {
  return /\.json[c5]?$/i.test(file) ? 'json' : /\.ya?ml$/i.test(file) ? 'yaml' : undefined;
}

/** Parses text as its file's extension says. Without one, what opens like JSON is JSON, and the rest YAML. */
export async function parseDocument(source: string, file: string, warn: Warn): Promise<DataDocument> {
  const format = documentFormat(file) ?? (/^\s*([[{]|\/[/*])/.test(source) ? 'json' : 'yaml');
  // Loaded on demand, for a quick start.
  const parse = format === 'json' ? (await import('./json')).parseJson : (await import('./yaml')).parseYaml;
  try {
    return parse(withLineFeeds(source), file, warn);
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw fileError(file, 'limit', 'The data is nested too deeply to read.', { cause });
  }
}

/** Reads a JSON or YAML file. */
export async function readDocument(file: string, warn: Warn, encoding?: string): Promise<DataDocument> {
  return parseDocument(readText(file, warn, encoding), file, warn);
}
