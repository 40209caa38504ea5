// A template as a module.
import { pathsOf } from '../check/paths';
import { programFor } from '../engine/compile';
import { readTemplate } from '../parser/read';
import { call, literal, text } from './code';
import { templateTypes } from './declarations';
import { buildOf, type GenerateOptions } from './options';
import { type Generated, startModule, writeRoot } from './root';

/** Throws a `TemplateError` with a place for what the engine would refuse, or a module cannot do. */
export function generateTemplate(source: string, options: GenerateOptions = {}): Generated {
  const build = buildOf(options);
  const shared = startModule(build, false);
  const { module } = shared;
  const ast = readTemplate(source, build.resolved);
  const body = writeRoot(ast, shared);
  const { locale, timeZone, currency, name = 'template' } = options;
  const built = literal({ locale, timeZone, currency });
  const defaults = built === '{}' ? undefined : call(module.rule('defaults'), built);
  module.define('render', body);
  return {
    code: module.write(call(module.rule('template'), 'render', text(name), defaults)),
    types: templateTypes(pathsOf(programFor(ast, build.resolved))[0]),
  };
}
