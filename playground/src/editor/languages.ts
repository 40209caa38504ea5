// Colours only. What a template means, and what is wrong with it, comes from the engine.
import { StreamLanguage, type StringStream } from '@codemirror/language';
import type { SyntaxName } from '../state';

const NAME = /^[\p{L}_$@][\p{L}\p{N}_$]*/u;
const KEYWORDS = /^(if|else|each|as|match|when|let|in|this|true|false|null)$/;

interface TagState {
  place: 'text' | 'tag' | 'comment';
  isAfterPipe: boolean;
}

function expressionToken(stream: StringStream, state: TagState): string | null {
  if (stream.eatSpace()) return null;
  const { isAfterPipe } = state;
  state.isAfterPipe = false;
  if (stream.match(/^"(\\.|[^"\\])*"|^'(\\.|[^'\\])*'/)) return 'string';
  if (stream.match(/^\d+(\.\d+)?/)) return 'number';
  if (stream.match(NAME)) {
    if (isAfterPipe || stream.peek() === '(') return 'macroName';
    return KEYWORDS.test(stream.current()) ? 'keyword' : 'variableName';
  }
  if (stream.match('||')) return 'operator';
  state.isAfterPipe = stream.next() === '|';
  return 'operator';
}

const doubleBraces = StreamLanguage.define<TagState>({
  startState: () => ({ place: 'text', isAfterPipe: false }),
  token(stream, state) {
    if (state.place === 'comment') {
      if (stream.match(/^.*?\}\}/)) state.place = 'text';
      else stream.skipToEnd();
      return 'comment';
    }
    if (state.place === 'tag') {
      if (!stream.match(/^~?\}\}\}?/)) return expressionToken(stream, state);
      state.place = 'text';
      return 'meta';
    }
    if (stream.match(/^\{\{~?!/)) {
      state.place = 'comment';
      return 'comment';
    }
    if (stream.match(/^\{\{[~{]?[#/^>&]?/)) {
      Object.assign(state, { place: 'tag', isAfterPipe: false });
      return 'meta';
    }
    stream.match(/^(\\[\\{]|[^\\{]+|.)/);
    return null;
  },
});

/** Braces open an argument and a message by turns. */
const icu = StreamLanguage.define<{ depth: number }>({
  startState: () => ({ depth: 0 }),
  token(stream, state) {
    const brace = stream.eat(/[{}]/);
    if (brace) {
      state.depth = Math.max(0, state.depth + (brace === '{' ? 1 : -1));
      return 'meta';
    }
    if (state.depth % 2 === 0) {
      if (stream.match(state.depth ? /^(#|<\/?\w+>)/ : /^<\/?\w+>/)) return 'keyword';
      stream.match(/^(''|'[{}][^']*'?|[^{}#<']+|.)/);
      return null;
    }
    if (stream.match(/^(plural|selectordinal|select|number|date|time)\b/)) return 'macroName';
    if (stream.match(/^(zero|one|two|few|many|other|offset)\b/)) return 'keyword';
    if (stream.match(/^=?\d+/)) return 'number';
    if (stream.match(/^::[^{}]*/)) return 'string';
    if (stream.match(NAME)) return 'variableName';
    stream.next();
    return 'operator';
  },
});

/** For syntaxes whose tags hold little more than a name. */
const marking = (tag: RegExp) =>
  StreamLanguage.define({
    token(stream) {
      if (stream.match(tag)) return stream.current().includes('(') ? 'macroName' : 'variableName';
      stream.match(/^(\\.|\$\$|.)/);
      return null;
    },
  });

export const LANGUAGES: Record<SyntaxName, StreamLanguage<unknown>> = {
  native: doubleBraces,
  mustache: doubleBraces,
  icu,
  runty: marking(/^(\{?(%[\w.]*|\$\w+\()\}?)/),
  shell: marking(/^\$(\{\w+\}?|\w+)/),
  placeholders: marking(/^\{[^{}\s]+\}/),
};
