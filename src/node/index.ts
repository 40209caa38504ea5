export { hostFunctions } from './host';
export type { FileOptions } from './options';
export { type RenderedFile, renderFile, renderGlob, renderToFolder } from './render';
