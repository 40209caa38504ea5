// Which imported files the plugin takes.
import { isAbsolute, relative } from 'node:path';
import picomatch from 'picomatch';
import { fail } from '../diagnostics/error';
import { withSlashes } from '../node/glob/patterns';

const USUAL = [
  '**/*.{txt,tpl,pipelet}',
  '**/{locales,messages,i18n}/**/*.{json,json5,yaml,yml}',
  '!**/node_modules/**',
];

/** Code is never a template, so a glob may name a folder that also holds some. */
const CODE = /\.([cm]?[jt]sx?|vue|svelte)$/i;

/** Gives a test of an absolute path. Globs start at the project's root, and one with a "!" leaves files out. */
export function selectionOf(include: string | readonly string[] = USUAL): (file: string, root: string) => boolean {
  const globs = [include].flat();
  if (globs.some((glob) => typeof glob !== 'string' || !/[^!]/.test(glob)))
    fail('bad-option', 'The option "include" must be a glob, such as "locales/*.json", or a list of them.');
  const matcherOf = (glob: string) => {
    const isMatch = picomatch(withSlashes(glob), { dot: true });
    return (file: string, root: string) => {
      const path = withSlashes(isAbsolute(glob) ? file : relative(root, file));
      // `**` also reaches a package beside the project.
      return isMatch(glob.startsWith('**') ? path.replace(/^(\.\.\/)+/, '') : path);
    };
  };
  const taken = globs.filter((glob) => !glob.startsWith('!')).map(matcherOf);
  const left = globs.filter((glob) => glob.startsWith('!')).map((glob) => matcherOf(glob.slice(1)));
  // An id with a query, such as `?raw`, or of a virtual module, is another plugin's.
  return (file, root) =>
    isAbsolute(file) &&
    !/[?\0]/.test(file) &&
    !CODE.test(file) &&
    taken.some((matches) => matches(file, root)) &&
    !left.some((matches) => matches(file, root));
}
