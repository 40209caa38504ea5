import { byId, element } from './dom';
import { LOCALES, localeName } from './locales';
import { PRESETS } from './presets';
import { ESCAPES, MOST_LOCALES, type State, SYNTAXES, toFragment } from './state';

function picker(id: string, choices: [string, string][], choose: (value: never) => void): HTMLSelectElement {
  const select = byId<HTMLSelectElement>(id);
  select.append(...choices.map(([value, label]) => new Option(label, value)));
  select.onchange = () => choose(select.value as never);
  return select;
}

/** Wires the presets and the pickers, and returns the function that makes them show a state. */
export function createControls(change: (changes: Partial<State>) => void, open: (preset: State) => void) {
  const presets = Object.entries(PRESETS).map(([name, preset]) => ({
    preset,
    link: element('a', { href: toFragment(preset), onclick: (event) => follow(event, preset) }, name),
  }));
  function follow(event: MouseEvent, preset: State): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    open(preset);
  }
  byId('presets').append(...presets.map(({ link }) => link));

  const zones = [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])];
  const zonePicker = picker(
    'time-zone',
    zones.map((zone) => [zone, zone.replaceAll('_', ' ')]),
    (timeZone) => change({ timeZone }),
  );
  const syntaxPicker = picker('syntax', Object.entries(SYNTAXES), (syntax) => change({ syntax }));
  const escapePicker = picker('escape', Object.entries(ESCAPES), (mode) => change({ escape: mode }));
  const localePicker = byId<HTMLSelectElement>('locale');
  const form = byId<HTMLFormElement>('add-locale');
  let shownLocales: string[] = [];

  form.onsubmit = (event) => {
    event.preventDefault();
    change({ locales: [...shownLocales, localePicker.value] });
    if (form.hidden) byId('output').focus();
  };

  return ({ template, syntax, escape: mode, timeZone, locales }: State): void => {
    for (const { preset, link } of presets) link.ariaCurrent = preset.template === template ? 'true' : null;
    syntaxPicker.value = syntax;
    escapePicker.value = mode;
    zonePicker.value = timeZone;
    // A link may name a zone that this browser accepts but does not list.
    if (!zonePicker.value) zonePicker.append(new Option(timeZone, timeZone, false, true));
    if (locales === shownLocales) return;
    shownLocales = locales;
    form.hidden = locales.length >= MOST_LOCALES;
    const offered = LOCALES.filter((tag) => !locales.includes(tag)).map((tag) => new Option(localeName(tag), tag));
    localePicker.replaceChildren(...offered.sort((left, right) => left.text.localeCompare(right.text)));
  };
}
