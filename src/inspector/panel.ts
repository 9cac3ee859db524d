import { h } from './dom.js';
import type { Tab } from './parts.js';
import { MAP_STYLES } from './styles.js';
import { PANEL_STYLES } from './panel-styles.js';

export interface Panel {
  /** Puts a tab after the others. */
  add(tab: Tab): void;
  /** Brings the open tab up to date at the next frame. */
  refresh(): void;
  remove(): void;
}

/** The button and the tabs that it opens, in a shadow root of their own. */
export function createPanel(firstTabs: readonly Tab[], startsOpen: boolean): Panel {
  let selected = 0;
  let frame: number | undefined;

  const tabs: Tab[] = [];
  const buttons: HTMLElement[] = [];
  const panes: HTMLElement[] = [];
  const tabList = h('div', { role: 'tablist', 'aria-label': 'Inspector views', keydown: moveBetweenTabs });
  const sheet = h(
    'div',
    { class: 'sheet', id: 'sheet', hidden: !startsOpen },
    h('div', { class: 'head' }, h('h2', {}, 'Espalier'), tabList),
  );
  const toggle = h(
    'button',
    {
      type: 'button',
      class: 'toggle',
      part: 'toggle',
      title: 'Route inspector',
      'aria-label': 'Route inspector',
      'aria-controls': 'sheet',
      'aria-expanded': String(startsOpen),
      click: () => setOpen(Boolean(sheet.hidden)),
    },
    logo(),
  );

  const host = document.createElement('espalier-inspector');
  const shadow = host.attachShadow({ mode: 'open' });
  addStyles(shadow, MAP_STYLES + PANEL_STYLES);
  shadow.append(
    h('section', { class: 'espalier', lang: 'en', 'aria-label': 'Route inspector', keydown: onKey }, toggle, sheet),
  );

  function add(tab: Tab): void {
    const index = tabs.push(tab) - 1;
    const [id, paneId] = [`tab-${index}`, `pane-${index}`];
    const button = h(
      'button',
      { type: 'button', role: 'tab', id, 'aria-controls': paneId, click: () => select(index) },
      tab.name,
    );
    const pane = h('div', { class: 'pane', role: 'tabpanel', id: paneId, 'aria-labelledby': id }, tab.element);
    buttons.push(tabList.appendChild(button));
    panes.push(sheet.appendChild(pane));
    refresh();
  }

  function select(index: number): void {
    selected = index;
    for (const [at, button] of buttons.entries()) {
      button.setAttribute('aria-selected', String(at === index));
      button.tabIndex = at === index ? 0 : -1;
      panes[at]!.hidden = at !== index;
    }
    if (!sheet.hidden && host.isConnected) tabs[index]!.update();
  }

  function setOpen(isOpen: boolean): void {
    sheet.hidden = !isOpen;
    toggle.setAttribute('aria-expanded', String(isOpen));
    select(selected);
    (isOpen ? buttons[selected]! : toggle).focus();
  }

  function moveBetweenTabs(event: KeyboardEvent): void {
    const target = { ArrowLeft: selected - 1, ArrowRight: selected + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    select((target + tabs.length) % tabs.length);
    buttons[selected]!.focus();
  }

  function onKey(event: KeyboardEvent): void {
    if (sheet.hidden) return;
    // The app cannot see that a key came from a text box in here, and would take it for one of its shortcuts.
    event.stopPropagation();
    if (event.key === 'Escape') setOpen(false);
  }

  function refresh(): void {
    if (frame !== undefined || (sheet.hidden && host.isConnected)) return;
    frame = requestAnimationFrame(() => {
      frame = undefined;
      if (!document.body) return refresh();
      // Attaches the panel the first time, and again if the app has cleared the body.
      if (!host.isConnected) document.body.append(host);
      select(selected);
    });
  }

  firstTabs.forEach(add);
  return {
    add,
    refresh,
    remove() {
      if (frame !== undefined) cancelAnimationFrame(frame);
      // `refresh` now sees a frame as pending for good, so a task that ends later cannot bring the panel back.
      frame = -1;
      host.remove();
    },
  };
}

/** A tree trained against a wall. */
function logo(): SVGElement {
  const namespace = 'http://www.w3.org/2000/svg';
  const svg = document.createElementNS(namespace, 'svg');
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.setAttribute('aria-hidden', 'true');
  const path = svg.appendChild(document.createElementNS(namespace, 'path'));
  path.setAttribute('d', 'M12 21V3M3.5 9v4a4 4 0 0 0 4 4h9a4 4 0 0 0 4-4V9M7.5 5v4a3 3 0 0 0 3 3h3a3 3 0 0 0 3-3V5');
  return svg;
}

// Feature-detected: adoptedStyleSheets, replaceSync
function addStyles(shadow: ShadowRoot, text: string): void {
  // Unlike a <style>, a constructed sheet is allowed under a strict Content Security Policy. Safari has them from 16.4.
  if (shadow.adoptedStyleSheets) {
    const styles = new CSSStyleSheet();
    styles.replaceSync(text);
    shadow.adoptedStyleSheets = [styles];
  } else {
    shadow.append(Object.assign(document.createElement('style'), { textContent: text }));
  }
}
