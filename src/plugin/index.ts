// The build step as a bundler's plugin: a template or a catalog that is imported becomes a generated module.
import { resolve } from 'node:path';
import { createUnplugin, type UnpluginInstance, type UnpluginOptions } from 'unplugin';
import { documentFormat } from '../node/documents/read';
import { catalogNameFor } from '../project/catalog/names';
import { buildFile, isTyped } from './build';
import { type PluginOptions, settingsOf } from './options';
import { selectionOf } from './selection';

export type { PluginOptions };

/** Rollup's kin would hand a module whose id ends in `.json` to their JSON plugin, and one in `.txt` to that for assets. */
const MARK = '.pipelet.js';

interface Resolver {
  resolve(id: string, importer: string | undefined, options: object): Promise<{ id: string; external: unknown } | null>;
}

function hooksOf(options: PluginOptions = {}, { framework }: { framework: string }): UnpluginOptions {
  const isSelected = selectionOf(options.include);
  const marksIds = /^(vite|rollup)$/.test(framework);
  let root = process.cwd();
  let isCatalogForced = options.catalog;
  /** The files that went into a module which did not build. */
  const failedOn = new Set<string>();

  // A JSON file that is no catalog, such as a list of languages beside them, stays JSON.
  const isTaken = (file: string) =>
    isSelected(file, root) && (!documentFormat(file) || !!catalogNameFor(file, { catalog: isCatalogForced }));
  const unmarked = (id: string) => (id.endsWith(MARK) ? id.slice(0, -MARK.length) : id);

  async function resolveId(this: Resolver, id: string, importer: string | undefined, how: object) {
    // Vite resolves the files that a module watches as if it imported them.
    if (!importer || importer.endsWith(MARK)) return undefined;
    if (!/\.\w+$/.test(id) || /\.[cm]?[jt]sx?$/.test(unmarked(id))) return undefined;
    const found = await this.resolve(unmarked(id), importer, { ...how, skipSelf: true });
    return found && !found.external && isTaken(resolve(found.id)) ? found.id + MARK : undefined;
  }

  return {
    name: 'pipelet',
    enforce: 'pre',
    async buildStart() {
      isCatalogForced = (await settingsOf(options, root, () => {})).catalog;
    },
    loadInclude: (id) => (marksIds ? id.endsWith(MARK) : isTaken(id)),
    async load(id) {
      const watched: string[] = [];
      const warn = (text: string) => this.warn(text);
      const watch = (file: string) => {
        watched.push(resolve(file));
        this.addWatchFile(resolve(file));
      };
      // Read for each file, so that a change to the config counts without a restart.
      const settings = await settingsOf(options, root, ({ message }) => warn(message));
      try {
        return await buildFile(resolve(unmarked(id)), settings, options.types ?? isTyped(root), { warn, watch });
      } catch (thrown) {
        for (const file of watched) failedOn.add(file);
        throw thrown;
      }
    },
    vite: {
      resolveId,
      // A page cannot swap a module that never ran, so the edit that follows a failure reloads it.
      handleHotUpdate({ file, server }) {
        if (!failedOn.has(resolve(file))) return;
        failedOn.clear();
        server.ws.send({ type: 'full-reload' });
      },
      configResolved(config) {
        root = config.root;
      },
    },
    rollup: { resolveId },
    webpack(compiler) {
      root = compiler.context;
    },
    esbuild: {
      loader: 'js',
      config(given) {
        root = given.absWorkingDir ?? root;
      },
    },
  };
}

type Plugins = Pick<UnpluginInstance<PluginOptions | undefined, false>, 'vite' | 'rollup' | 'webpack' | 'esbuild'>;

/**
 * The plugin, for each bundler.
 *
 * @example
 * export default defineConfig({ plugins: [pipelet.vite()] });
 */
const pipelet: Plugins = createUnplugin<PluginOptions | undefined, false>(hooksOf);

export default pipelet;

/**
 * The same as `pipelet.vite`, for `require` and for a named import.
 *
 * @example
 * const plugins = [require('pipelet/plugin').vite()];
 */
export const vite: Plugins['vite'] = pipelet.vite;

/**
 * The same as `pipelet.rollup`, for `require` and for a named import.
 *
 * @example
 * const plugins = [require('pipelet/plugin').rollup()];
 */
export const rollup: Plugins['rollup'] = pipelet.rollup;

/**
 * The same as `pipelet.webpack`, for `require` and for a named import.
 *
 * @example
 * const plugins = [require('pipelet/plugin').webpack()];
 */
export const webpack: Plugins['webpack'] = pipelet.webpack;

/**
 * The same as `pipelet.esbuild`, for `require` and for a named import.
 *
 * @example
 * const plugins = [require('pipelet/plugin').esbuild()];
 */
export const esbuild: Plugins['esbuild'] = pipelet.esbuild;
