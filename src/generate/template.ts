// A template as a module.
import { pathsOf } from '../check/paths';
import { programFor } from '../engine/compile';
import { readTemplate } from '../parser/read';
import { arrow, call, literal, text } from './code';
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
  const settled =
    built === '{}' ? 'options' : call(module.rule('withDefaults'), module.constant('defaults', '', built), 'options');
  // Without its folder, so that the module is the same wherever it is built.
  const label = text(name.replace(/.*[\\/]/s, ''));
  const output = (rule: 'renderText' | 'renderParts') =>
    arrow(['data', 'options'], call(module.rule(rule), 'render', label, 'data', settled));
  module.define('render', body);
  module.define('template', output('renderText'));
  module.assign('template.parts', output('renderParts'));
  // A loader's partials are known only now.
  const partials = shared.sources as Map<string, string>;
  return {
    code: module.write('template'),
    types: templateTypes(pathsOf(programFor(ast, { ...build.resolved, partials }))[0]),
  };
}
