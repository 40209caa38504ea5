// The generator has no entry of its own, so it is bundled from the source, with the readers that it must recognise.
import { bundle } from './bundle.mjs';

const code = bundle(
  `export * from './src/generate';
   export { icu } from './src/syntax/icu';
   export { i18next } from './src/syntax';`,
  { minify: false },
);

const asModule = (source) => import(`data:text/javascript,${encodeURIComponent(source)}`);

export const { generateCatalog, generateTemplate, i18next, icu } = await asModule(code);

/** Imports a module whose imports are packages. All such modules share the built rules, as an app's do. */
export function run(source) {
  return asModule(source.replace(/(?<=\bfrom ?")(pipelet[\w/]*|react)(?=")/g, (name) => import.meta.resolve(name)));
}
