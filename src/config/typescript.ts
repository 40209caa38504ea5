// Importing TypeScript where Node cannot, with a loader that the user's project has.

import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { systemCode } from '../node/errors';
import { type Exports, importFile, resolveModule } from './resolve';

type Load = (url: string) => Promise<Exports>;

/** A module that a loader made into CommonJS has all of its exports as the default one. */
function asWritten(exported: Exports): Exports {
  const inner = exported.default as Exports | undefined;
  return inner?.__esModule ? { ...inner } : exported;
}

/** By the module that holds each one's API. */
const LOADERS: Readonly<Record<string, (api: never) => Load>> = {
  'tsx/esm/api':
    ({ tsImport }: { tsImport(url: string, parent: string): Promise<Exports> }) =>
    async (url) =>
      asWritten(await tsImport(url, url)),
  jiti:
    ({ createJiti }: { createJiti(parent: string, options: object): { import: Load } }) =>
    (url) =>
      createJiti(url, { interopDefault: false }).import(url),
};

const UNSUPPORTED = [
  'ERR_UNKNOWN_FILE_EXTENSION',
  'ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX',
  'ERR_UNSUPPORTED_NODE_MODULES_TYPE_STRIPPING',
];

/** Whether an import failed because this Node does not read that TypeScript. */
export function needsLoader(file: string, thrown: unknown): boolean {
  const isTypeScript = /\.[cm]?tsx?\b/i;
  const code = systemCode(thrown) ?? '';
  if (UNSUPPORTED.includes(code)) return isTypeScript.test(`${file} ${(thrown as Error).message}`);
  // A Node that strips types still wants the extension of each import, which TypeScript leaves out.
  return code === 'ERR_MODULE_NOT_FOUND' && /\.[cm]?tsx?$/i.test(file) && /Cannot find module/.test(String(thrown));
}

/** `undefined` if there is no loader, beside the file or in the working folder. */
export async function importWithLoader(file: string): Promise<Exports | undefined> {
  for (const [name, loaderOf] of Object.entries(LOADERS)) {
    for (const folder of [dirname(file), '.']) {
      const path = await resolveModule(name, folder).catch(() => undefined);
      const api = path && (await importFile(path));
      // The first jiti had another API.
      if (api && ('tsImport' in api || 'createJiti' in api)) return loaderOf(api as never)(pathToFileURL(file).href);
    }
  }
  return undefined;
}
