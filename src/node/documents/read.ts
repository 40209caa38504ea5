import { errorAt } from '../../diagnostics/position';
import { fileError, type Warn } from '../errors';
import { readText } from '../read';
import { type DataDocument, withLineFeeds } from './document';

export type { DataDocument };

export function documentFormat(file: string): 'json' | 'yaml' | undefined {
  return /\.json[c5]?$/i.test(file) ? 'json' : /\.ya?ml$/i.test(file) ? 'yaml' : undefined;
}

/** Loaded on demand, for a quick start. */
async function parserOf(source: string, file: string) {
  if (/\.json5$/i.test(file)) return (await import('./json5')).parseJson5;
  const format = documentFormat(file) ?? (/^\s*([[{]|\/[/*])/.test(source) ? 'json' : 'yaml');
  return format === 'json' ? (await import('./json')).parseJson : (await import('./yaml')).parseYaml;
}

/** Parses text as its file's extension says. Without one, what opens like JSON is JSON, and the rest YAML. */
export async function parseDocument(source: string, file: string, warn: Warn): Promise<DataDocument> {
  const fence = /^\s*```/.exec(source)?.[0].length;
  if (fence) {
    const reason = 'This is a Markdown code fence. Remove it, and the one at the end.';
    throw errorAt({ source, name: file }, { start: fence - 3, end: fence }, 'syntax', reason);
  }
  const parse = await parserOf(source, file);
  try {
    return parse(withLineFeeds(source), file, warn);
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw fileError(file, 'limit', 'The data is nested too deeply to read.', { cause });
  }
}

/** Reads a JSON or YAML file. Its value may hold itself: see `circle`. */
export async function readDocument(file: string, warn: Warn, encoding?: string): Promise<DataDocument> {
  return parseDocument(readText(file, warn, encoding), file, warn);
}
