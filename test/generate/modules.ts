// Runs generated modules in this process, and gives what the engine and a module make of the same template.
import { compile } from 'pipelet';
import * as rules from 'pipelet/compiled/v1';
import * as standard from 'pipelet/stdlib';
import { generateCatalog, generateTemplate } from '../../src/generate';
import { outcomeOf } from '../outcome';

const IMPORT = /^import \{ (.*) \} from (".*");$/gm;

/** The default export. Importing thousands of real files would take minutes; `modules.long.test.ts` imports some. */
export function load(code, others = {}) {
  const modules = { 'pipelet/compiled/v1': rules, 'pipelet/stdlib': standard, ...others };
  const body = code
    .replace(IMPORT, (_, names, from) => `const { ${names.replaceAll(' as ', ': ')} } = modules[${from}];`)
    .replace(/^export default /m, 'return ');
  return new Function('modules', `"use strict";${body}`)(modules);
}

/** Builds as the command does: the user's functions are imported from their module. */
function withImports({ now, globals, expose, ...options }, generate) {
  const own = { ...options.functions, ...options.formatters };
  const imports = Object.fromEntries(
    Object.keys(own).map((name) => [name, { from: './own.js', route: ['own', name] }]),
  );
  return load(generate({ ...options, imports }).code, { './own.js': { own } });
}

export const built = (source, options = {}) => withImports(options, (given) => generateTemplate(source, given));

export const builtCatalog = (catalog, locale, options = {}) =>
  withImports(options, (given) => generateCatalog(catalog, locale, given));

function outputsOf(make, data, options) {
  const template = outcomeOf(make);
  if (typeof template !== 'function') return { compiling: template };
  return {
    text: outcomeOf(() => template(data, options)),
    parts: outcomeOf(() => template.parts(data, options)),
    unmerged: outcomeOf(() => template.parts(data, { ...options, merge: false })),
  };
}

/** Every output of a template, or its error's code. */
export function byEngine(source, data, { fastPaths, ...options } = {}) {
  return outputsOf(() => compile(source, options), data);
}

export function byModule(source, data, options = {}) {
  const { now, globals, expose } = options;
  return outputsOf(() => built(source, options), data, { now, globals, expose });
}
