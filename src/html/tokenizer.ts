// Reads a template's own text as the HTML standard's tokenizer does, one piece at a time, and keeps only the state.
// Where readers differ, as mail clients and browsers do on a conditional comment, it follows both.
import { type Context, hold, refuse, type State, type Step } from './context';
import { isForeign } from './elements';
import { rawText, scriptEscaped } from './raw-text';
import { afterName, beforeName, beforeValue, name, tagName, value } from './tags';

const CDATA = '<![CDATA[';

function enter(context: Context, state: State, rest: string): string {
  context.state = state;
  return rest;
}

const text: Step = (context, given) => {
  const start = given.search(/<([a-z!/?]|$)/i);
  if (start < 0) return '';
  const rest = given.slice(start);
  const opener = /^<\/?(?=[a-z])/i.exec(rest)?.[0];
  if (opener) {
    context.tag = opener.slice(1);
    return enter(context, 'tagName', rest.slice(opener.length));
  }
  if (rest.startsWith('<!--')) return enter(context, 'commentStart', rest.slice(4));
  if (rest.startsWith(CDATA) && context.open) {
    if (!isForeign(context.open) || !/^(svg|math):/.test(context.open))
      refuse('Parsers disagree on a CDATA section in this place. Write its text with character references instead.');
    return enter(context, 'cdata', rest.slice(CDATA.length));
  }
  if (rest === '</' || rest === '<!-' || CDATA.startsWith(rest)) return hold(context, rest);
  return enter(context, 'declaration', rest.slice(2));
};

/** A state that lasts until a marker. `begun` matches the start of that marker at the end of a text. */
function until(marker: RegExp, begun?: RegExp): Step {
  return (context, given) => {
    const found = marker.exec(given);
    if (!found) return hold(context, begun?.exec(given)?.[0]);
    return enter(context, 'text', given.slice(found.index + found[0].length));
  };
}

const commentStart: Step = (context, given, fork) => {
  if (given === '-') return hold(context, given);
  if (/^-?>/.test(given)) return enter(context, 'text', given.slice(given.indexOf('>') + 1));
  // Outlook reads what follows `<!--[if mso]>` as markup.
  if (given[0] === '[') fork({ ...context, state: 'declaration' }, given);
  return enter(context, 'comment', given);
};

const commentAfterValue: Step = (context, given) => {
  if (/^-?!?$/.test(given)) return hold(context, given);
  if (/^-?!?>/.test(given))
    refuse('The value before this could end the comment with its dashes. Put a space after it.');
  return enter(context, 'comment', given);
};

const STEPS: Readonly<Record<State, Step>> = {
  text,
  commentStart,
  comment: until(/--!?>/, /-(-!?)?$/),
  commentAfterValue,
  declaration: until(/>/),
  cdata: until(/]]>/, /]]?$/),
  rawText,
  scriptEscaped,
  scriptDoubleEscaped: scriptEscaped,
  tagName,
  beforeName,
  name,
  afterName,
  beforeValue,
  value,
};

/** The contexts that a text can lead to. */
export function read(from: Context, piece: string): Context[] {
  const context = { ...from, held: '' };
  const reached = [context];
  const fork = (other: Context, rest: string) => void reached.push(...read(other, rest));
  for (let rest = from.held + piece; rest; ) rest = STEPS[context.state](context, rest, fork);
  return reached;
}
