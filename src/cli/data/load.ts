import { basename, extname } from 'node:path';
import { importModule, moduleError } from '../../config/modules';
import { TemplateError } from '../../diagnostics/error';
import { type DataDocument, withLineFeeds } from '../../node/documents/document';
import { documentFormat, parseDocument } from '../../node/documents/read';
import { fileError, throwAll, type Warn } from '../../node/errors';
import { readText } from '../../node/read';
import { describe, isObject, isPlain } from '../../values/kinds';
import { readStdin, STDIN } from '../stdio';
import { parseEnv } from './env';
import { applySetting, merge } from './merge';

export interface DataFlags {
  data?: string[];
  set?: string[];
  env?: boolean;
  encoding?: string | undefined;
}

type FileData = Pick<DataDocument, 'value' | 'circle'>;

const MODULE_NAME = /\.[cm]?[jt]s$/i;
/** `.env`, `prod.env` and `.env.local`. */
const ENV_NAME = /\.env(\.|$)/i;
const ENV_START = /^(\s|#.*[\r\n])*(export[ \t]+)?[\w.]+[ \t]*=/;

export const hasEnvName = (file: string): boolean => ENV_NAME.test(basename(file));

export function hasDataName(file: string): boolean {
  return MODULE_NAME.test(file) || hasEnvName(file) || documentFormat(file) !== undefined;
}

async function moduleData(file: string): Promise<unknown> {
  const exported = await importModule(file);
  if (!('default' in exported)) return { ...exported };
  try {
    return await (typeof exported.default === 'function' ? exported.default() : exported.default);
  } catch (cause) {
    throw await moduleError(file, cause);
  }
}

async function fileData(file: string, warn: Warn, encoding: string | undefined): Promise<FileData> {
  if (MODULE_NAME.test(file)) return { value: await moduleData(file) };
  const name = file === '-' ? STDIN : file;
  const source = file === '-' ? await readStdin(warn, encoding) : readText(file, warn, encoding);
  const isEnv = !documentFormat(file) && (hasEnvName(file) || (!extname(file) && ENV_START.test(source)));
  if (isEnv) return { value: parseEnv(withLineFeeds(source), name, warn) };
  if (/\.(csv|tsv|toml|ini|xml|properties)$/i.test(file)) {
    throw fileError(file, 'bad-option', 'This format is not read. Use JSON, YAML, .env or a module.');
  }
  const { value, circle } = await parseDocument(source, name, warn);
  // A YAML file that holds only comments is null.
  return { value: value ?? {}, circle };
}

/** The data of a run: the files in their order, then the environment, then each `--set`. */
export async function loadData({ data: files = [], set = [], env, encoding }: DataFlags, warn: Warn): Promise<unknown> {
  const errors: TemplateError[] = [];
  let data: unknown;
  for (const file of files) {
    try {
      const { value, circle } = await fileData(file, warn, encoding);
      const refuse = (reason: string) => fileError(file === '-' ? STDIN : file, 'bad-value', reason);
      if (!isObject(value)) throw refuse(`Expected names with values, or a list, but got ${describe(value)}.`);
      if (!isPlain(value) && (files.length > 1 || env)) {
        throw refuse('Only names with values can be merged with other data. Put this under a key.');
      }
      data = merge(data, value, () => {
        throw circle ?? refuse('This data holds itself, as earlier data does, so the two cannot be merged.');
      });
    } catch (thrown) {
      if (!(thrown instanceof TemplateError)) throw thrown;
      errors.push(thrown);
    }
  }
  throwAll(errors);
  if (env) data = { ...(data as object), ...process.env };
  return set.reduce(applySetting, data) ?? {};
}
