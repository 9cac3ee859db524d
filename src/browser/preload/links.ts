// Finds the links that are worth preloading. Every binding's link is an anchor with an href, so none is known here.

import { anchorOf } from '../../view/anchors.js';
import { elementsIn } from '../page.js';

/** A pointer that only crosses a link has left it by then, and so has the focus while Tab is held down. */
const HOVER_MS = 50;

type OnLink = (anchor: Element) => void;

/** Tells of each link that is hovered, focused or pressed. */
export function watchIntent(onLink: OnLink, signal: AbortSignal): void {
  let hovered: Element | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function listenOn(root: EventTarget): void {
    // No `signal`: it would keep every shadow root alive.
    for (const type of ['pointerover', 'pointerdown', 'focusin']) root.addEventListener(type, onEvent, true);
  }

  function onEvent(event: Event): void {
    if (signal.aborted) return event.currentTarget!.removeEventListener(event.type, onEvent, true);
    // A move between two elements of one shadow root cannot be heard outside it.
    for (const node of event.composedPath()) if (node instanceof ShadowRoot) listenOn(node);
    const anchor = anchorOf(event);
    if (event.type === 'pointerdown') {
      if (anchor) onLink(anchor);
    } else if (anchor !== hovered || event.type === 'focusin') {
      hovered = anchor;
      clearTimeout(timer);
      if (anchor) timer = setTimeout(() => onLink(anchor), HOVER_MS);
    }
  }
  listenOn(document);
}

/**
 * Tells of each link that comes into view, or gets another href there. Attaching a shadow root is no mutation, so this
 * gives a function that looks for new ones.
 */
export function watchVisible(onLink: OnLink, signal: AbortSignal): () => void {
  const roots = new WeakSet<Node>();
  const awaitedTags = new Set<string>();
  const viewport = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting) continue;
      viewport.unobserve(target);
      onLink(target);
    }
  });
  const mutations = new MutationObserver((records) => {
    for (const { type, target, addedNodes, removedNodes } of records) {
      for (const element of elementsOf(removedNodes)) if (!element.isConnected) viewport.unobserve(element);
      (type === 'attributes' ? [target as Element] : elementsOf(addedNodes)).forEach(watch);
    }
  });

  function watchRoot(root: Node): void {
    roots.add(root);
    mutations.observe(root, { subtree: true, childList: true, attributeFilter: ['href'] });
  }

  function watch(element: Element): void {
    if (element.shadowRoot) watchRoot(element.shadowRoot);
    if (element.isConnected && element.matches('a[href]')) viewport.observe(element);
    const tag = element.localName;
    if (tag.includes('-') && !awaitedTags.has(tag) && !element.matches(':defined')) {
      awaitedTags.add(tag);
      customElements.whenDefined(tag).then(watchNewRoots, () => {});
    }
  }

  function watchNewRoots(): void {
    if (signal.aborted) return;
    for (const element of elementsIn(document.documentElement)) {
      if (element.shadowRoot && !roots.has(element.shadowRoot)) elementsIn(element).forEach(watch);
    }
  }

  watchRoot(document);
  elementsIn(document.documentElement).forEach(watch);
  signal.addEventListener('abort', () => {
    viewport.disconnect();
    mutations.disconnect();
  });
  return watchNewRoots;
}

function elementsOf(nodes: NodeList): Element[] {
  return Array.from(nodes).flatMap((node) => (node instanceof Element ? elementsIn(node) : []));
}
