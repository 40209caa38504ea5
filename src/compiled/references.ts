// `{{> other.key}}`: another message in the place of a partial.
import { endsLine } from '../ast/layout';
import { fail, quote } from '../diagnostics/error';
import type { Message } from '../translator/contract';
import { refer } from '../translator/references';
import type { Escape } from '../values/escape';
import { plain } from '../values/missing';
import { type BuiltMessage, backend, type MessageOptions, offered, rulesOf, type Stored } from './backend';
import { isEscaping } from './escaping';
import { verbatim } from './output';
import { noPartial } from './partials';
import type { Run } from './run';
import { render } from './template';
import { variable } from './variables';

/** What is known of the tag. */
interface Reference {
  /** The line break after a tag that stands alone. */
  lineEnd?: string;
  isOptional?: boolean;
  /** An unknown key is printed, as i18next does. */
  keepsKey?: boolean;
  /** Escapes a key that is printed. */
  escape?: Escape;
  /** The tag's own arguments that offer a default. */
  defaults?: string[];
}

/** The message renders in its own locale, and sees the caller's variables. Nothing of it is left if it fails. */
function renderInside(run: Run, { body, options }: BuiltMessage, lineEnd: string): string {
  const { parts } = run;
  const { key, source, stored } = options.entry;
  const [message] = stored as Stored;
  const hasLineEnd = typeof message === 'function' ? body.endsLine : endsLine(`${message}`);
  const written = parts?.length ?? 0;
  const inner = {
    ...run,
    options: { ...options, escape: run.options.escape, mark: run.options.mark },
    context: undefined,
  };
  try {
    return render(body, inner, `${source.tag}/${key}`) + (hasLineEnd ? '' : lineEnd);
  } catch (thrown) {
    parts?.splice(written);
    throw thrown;
  }
}

/** Renders the message of a key, which falls back by itself. */
export function reference(run: Run, key: string, tag: Reference = {}): string {
  const options = run.options as MessageOptions;
  const { entry, finder, onFailure } = options;
  const { besides } = rulesOf(finder.sources);
  const { lineEnd = '', escape: escapeText } = tag;
  const variables = (name: string) => plain(variable(run, name));
  const use = (message: Message) => renderInside(run, message as BuiltMessage, lineEnd);
  const look = (name: string) => refer(finder, entry, name, variables, use, onFailure);
  let text = look(key);
  if (text === undefined && besides) text = look(besides(key, entry));
  if (text === undefined) {
    // The default of the message around it is not this one's.
    const isInherited = (name: string) => name.startsWith('defaultValue') && !tag.defaults?.includes(name);
    const given = offered(key, (name: string) => (isInherited(name) ? undefined : variables(name)), options, finder);
    if (given) return use(given);
    if (tag.isOptional) return '';
    if (!tag.keepsKey || onFailure) {
      const hasForms = finder.sources.some((source) => backend.has?.(key, source, finder.sources, options));
      return hasForms ? fail('missing-value', `No form of ${quote(key)} suits this data.`) : noPartial(key);
    }
  }
  return text ?? (escapeText && isEscaping(run) ? escapeText(key) : verbatim(run, key)) + lineEnd;
}
