import { byId } from './dom';

/** One tab stop for the list, and the arrow keys, Home and End within it. */
export function enableTabs(list: HTMLElement): void {
  const tabs = [...list.querySelectorAll('button')];
  const select = (chosen: HTMLElement | undefined): void => {
    for (const tab of tabs) {
      tab.setAttribute('aria-selected', `${tab === chosen}`);
      tab.tabIndex = tab === chosen ? 0 : -1;
      const panel = byId(tab.getAttribute('aria-controls') ?? '');
      panel.hidden = tab !== chosen;
      panel.tabIndex = 0;
    }
  };
  for (const [index, tab] of tabs.entries()) {
    const targets: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    tab.onclick = () => select(tab);
    tab.onkeydown = (event) => {
      const target = targets[event.key];
      if (target === undefined) return;
      event.preventDefault();
      const next = tabs.at(target % tabs.length);
      select(next);
      next?.focus();
    };
  }
  select(tabs[0]);
}
