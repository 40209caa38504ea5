import { render } from 'pipelet';
import type { Analysis, Problem } from './analyze';
import { byId, element } from './dom';
import { localeName } from './locales';
import type { State } from './state';

const PREVIEW_START =
  '<!doctype html><style>body{margin:16px;font:15px/1.5 system-ui,sans-serif;color:#1c1b29}</style>';

/**
 * A template element parses without running or loading anything. What would reach the network in spite of the
 * sandbox and the policy is taken out: connection hints, nested documents, and the targets of links.
 */
function withoutConnections(html: string): string {
  const holder = element('template', { innerHTML: html });
  for (const found of holder.content.querySelectorAll('link, meta, base, iframe, template')) found.remove();
  for (const link of holder.content.querySelectorAll('a, area')) {
    link.removeAttribute('xlink:href');
    if (link.hasAttribute('href')) link.setAttribute('href', 'about:srcdoc#');
  }
  return holder.innerHTML;
}

/** The empty `sandbox` is the guard: no script, no form, no pop-up, and an origin of its own. */
function preview(html: string, locale: string): HTMLElement {
  const frame = element('iframe', { title: `HTML output in ${localeName(locale)}` });
  frame.setAttribute('sandbox', '');
  frame.srcdoc = PREVIEW_START + withoutConnections(html);
  const source = element(
    'details',
    {},
    element('summary', {}, 'Source'),
    element('pre', { className: 'source' }, html),
  );
  return element('div', {}, frame, source);
}

const placeholder = (message: string) => element('p', { className: 'placeholder' }, message);

function outputOf(locale: string, state: State, { outputs }: Analysis): HTMLElement {
  const output = outputs[locale];
  if (output === undefined) return placeholder('No output. See the problems.');
  if (!output) return placeholder('The output is empty.');
  return state.escape.endsWith('html')
    ? preview(output, locale)
    : element('pre', { lang: locale, dir: 'auto' }, output);
}

/** The cards on show, by what they show. A frame that is made again flickers, and a button loses the focus. */
let cards = new Map<string, HTMLElement>();
/** The very list: a link or a preset brings a new one, and so never shows the output of another template. */
let localesWithOutput: string[] | undefined;

export function showOutputs(state: State, analysis: Analysis, remove: (locale: string) => void): void {
  const holder = byId('cards');
  // A half-typed tag is an error too, so the last output stays in view, dimmed.
  const isStale = !Object.keys(analysis.outputs).length && state.locales === localesWithOutput;
  holder.classList.toggle('stale', isStale);
  if (isStale) return;
  localesWithOutput = Object.keys(analysis.outputs).length ? state.locales : undefined;

  const isOnly = state.locales.length === 1;
  const card = (locale: string): HTMLElement => {
    const name = localeName(locale);
    const onclick = () => {
      byId('output').focus();
      remove(locale);
    };
    const button = element('button', { ariaLabel: `Remove ${name}`, hidden: isOnly, onclick }, '×');
    const header = element('header', {}, element('h3', {}, name), element('code', {}, locale), button);
    return element('article', { className: 'card', ariaLabel: locale }, header, outputOf(locale, state, analysis));
  };
  const before = cards;
  cards = new Map(
    state.locales.map((locale) => {
      const key = JSON.stringify([locale, isOnly, state.escape, analysis.outputs[locale]]);
      return [key, before.get(key) ?? card(locale)];
    }),
  );
  for (const [key, old] of before) if (!cards.has(key)) old.remove();
  for (const [index, shown] of [...cards.values()].entries()) {
    if (holder.children[index] !== shown) holder.insertBefore(shown, holder.children[index] ?? null);
  }
}

export function showStructure({ variables, ast }: Analysis): void {
  const unavailable = 'Nothing to show until the template compiles.';
  const paths = variables?.map((path) => element('li', {}, element('code', {}, path))) ?? [];
  byId('variables').replaceChildren(
    placeholder(!variables ? unavailable : `The template reads ${paths.length ? 'these paths of the' : 'no'} data.`),
    element('ul', { className: 'paths' }, ...paths),
  );
  byId('ast').replaceChildren(ast ? element('pre', {}, ast) : placeholder(unavailable));
}

const SUMMARY = '{{ count | plural(0="No problems", one="# problem", other="# problems") }}';

export function showProblems({ problems, obstacle }: Analysis, reveal: (problem: Problem) => void): void {
  const summary = byId('summary');
  const message = obstacle ?? render(SUMMARY, { count: problems.length });
  // Written only when it changes, since a screen reader announces it.
  if (summary.textContent !== message) summary.textContent = message;
  const hasError = obstacle || problems.some(({ severity }) => severity === 'error');
  summary.className = hasError ? 'error' : problems.length ? 'warning' : 'fine';
  byId('problems').replaceChildren(
    ...problems.map((problem) => {
      const place = element('code', { className: problem.severity }, `${problem.line}:${problem.column}`);
      return element('li', {}, element('button', { onclick: () => reveal(problem) }, place, problem.reason));
    }),
  );
}
