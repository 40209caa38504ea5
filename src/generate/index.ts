// The build step: templates and catalogs as ES modules that need no parser and no evaluator.
export { generateCatalog, type MessageError } from './catalog';
export type { GenerateOptions } from './options';
export type { Generated } from './root';
export { generateTemplate } from './template';
