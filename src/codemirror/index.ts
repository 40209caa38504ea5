// The CodeMirror 6 extension, made of `pipelet/editor` and `check`.
import type { Extension } from '@codemirror/state';
import type { CheckOptions } from '../check/check';
import { completion } from './completion';
import { explanations } from './explanations';
import { findings } from './findings';
import { highlighting } from './highlighting';
import { theme } from './theme';

/**
 * Highlighting, completion, hover, and the findings of `check` with their fixes. It takes `check`'s options, and works
 * alone or beside a language such as HTML. To change the options, put it in a `Compartment`.
 *
 * @example
 * new EditorView({ parent, doc: 'Hi {{ name }}', extensions: [pipelet({ schema })] });
 */
export function pipelet(options: CheckOptions = {}): Extension {
  return [highlighting(options), completion(options), explanations(options), findings(options), theme];
}
