import { createControls } from './controls';
import { byId } from './dom';
import { createEditors } from './editor/editors';
import { PRESETS } from './presets';
import { showOutputs, showProblems, showStructure } from './results';
import { createRunner } from './runner';
import { fromFragment, MOST_CHARACTERS, type State, toFragment } from './state';
import { enableTabs } from './tabs';

/** Browsers refuse to rewrite the address at every key. */
const SAVE_DELAY = 300;

let state: State = PRESETS.Cart;
let saveTimer: ReturnType<typeof setTimeout> | undefined;

const editors = createEditors(() => state, change);
const showControls = createControls(change, open);
const run = createRunner((analyzed, analysis) => {
  showOutputs(analyzed, analysis, (removed) => change({ locales: state.locales.filter((tag) => tag !== removed) }));
  showStructure(analysis);
  showProblems(analysis, editors.reveal);
  editors.underline(analysis.problems);
});

function notify(message: string): void {
  Object.assign(byId('notice'), { textContent: message, hidden: !message });
}

function show(next: State): void {
  clearTimeout(saveTimer);
  state = next;
  editors.show(state);
  showControls(state);
  run(state);
}

function save(): void {
  history.replaceState(null, '', toFragment(state));
}

function change(changes: Partial<State>): void {
  show({ ...state, ...changes });
  const isTooLong = Math.max(state.template.length, state.data.length) > MOST_CHARACTERS;
  notify(isTooLong ? `A link holds at most ${MOST_CHARACTERS.toLocaleString('en')} characters from each editor.` : '');
  saveTimer = setTimeout(save, SAVE_DELAY);
}

/** A preset is a new page in the history, so Back returns to what was typed. */
function open(preset: State): void {
  save();
  history.pushState(null, '', toFragment(preset));
  load();
}

function load(): void {
  const linked = fromFragment(location.hash);
  show(linked?.state ?? PRESETS.Cart);
  if (linked?.refused.length) notify(`Part of this link is not valid, and was left out: ${linked.refused.join(', ')}.`);
  else notify(!linked && location.hash ? 'This link holds no template, so here is an example.' : '');
}

async function share(button: HTMLElement): Promise<void> {
  save();
  try {
    await navigator.clipboard.writeText(location.href);
    button.textContent = 'Copied';
    setTimeout(() => button.replaceChildren('Copy link'), 1500);
  } catch {
    notify('The browser did not allow copying. The link is in the address bar.');
  }
}

byId('share').onclick = () => share(byId('share'));
enableTabs(byId('tabs'));
addEventListener('hashchange', load);
load();
