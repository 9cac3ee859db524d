// Identifies each scroll container by a locator: a string that finds the container again after the page is rebuilt.
// docs/plugins.md has the grammar of locators.

import { elementsIn, findShown, isRendered } from '../page.js';

export type Position = readonly [left: number, top: number];

/** Scroll positions by locator. A container that is not listed is scrolled to its start. */
export type Positions = Readonly<Record<string, Position>>;

const WINDOW = 'window';
const SHADOW = 'shadow';
const NAME_ATTRIBUTE = 'data-scroll-name';

/** Matches the ids that are likely to last. Frameworks generate ids such as `_r_1_` and `tab-12` anew each time. */
const LASTING_ID = /^[a-z][a-z\d]*(?:[-_][a-z]+)*$/i;

export function windowScroller(): Element {
  return document.scrollingElement ?? document.documentElement;
}

/** Searches the whole page. Listening for scroll events would miss some, as they do not leave a shadow root. */
export function scrolledContainers(): Element[] {
  return elementsIn(document.documentElement).filter((element) => element.scrollTop || element.scrollLeft);
}

export function positionsOf(containers: readonly Element[]): Positions {
  return Object.fromEntries(
    containers.map((element) => [locatorOf(element), [Math.round(element.scrollLeft), Math.round(element.scrollTop)]]),
  );
}

export function scrollTo(container: Element, [left, top]: Position): void {
  container.scrollTo({ left, top, behavior: 'instant' });
}

export function locatorOf(container: Element): string {
  return container === windowScroller() ? WINDOW : stepsTo(container).join('/');
}

function stepsTo(node: ParentNode): string[] {
  if (node instanceof ShadowRoot) return [...stepsTo(node.host), SHADOW];
  if (!(node instanceof Element)) return [];
  const name = node.getAttribute(NAME_ATTRIBUTE);
  if (name) return [`@${encodeURIComponent(name)}`];
  const root = node.getRootNode() as ParentNode;
  const id = node.getAttribute('id') ?? '';
  if (findById(root, id) === node) return [...stepsTo(root), `#${id}`];
  const parent = node.parentNode!;
  return [...stepsTo(parent), `${node.localName}:${shownChildren(parent, node.localName).indexOf(node)}`];
}

export function locate(locator: string): Element | undefined {
  if (locator === WINDOW) return windowScroller();
  const found = locator.split('/').reduce<ParentNode | undefined>((node, step) => node && follow(node, step), document);
  return found instanceof Element ? found : undefined;
}

function follow(node: ParentNode, step: string): ParentNode | undefined {
  if (step === SHADOW) return (node as Element).shadowRoot ?? undefined;
  if (step.startsWith('#')) return findById(node, step.slice(1));
  if (step.startsWith('@')) {
    return findShown(
      (element) =>
        element.hasAttribute(NAME_ATTRIBUTE) &&
        step === `@${encodeURIComponent(element.getAttribute(NAME_ATTRIBUTE)!)}`,
    );
  }
  const colon = step.lastIndexOf(':');
  return shownChildren(node, step.slice(0, colon))[Number(step.slice(colon + 1))];
}

/** Finds the visible element with this id. A hidden view may hold another with the same id. */
function findById(root: ParentNode, id: string): Element | undefined {
  return LASTING_ID.test(id) ? Array.from(root.querySelectorAll(`#${id}`)).find(isRendered) : undefined;
}

/** Hidden views come and go among the siblings, so they do not count. */
function shownChildren(parent: ParentNode, tag: string): Element[] {
  return Array.from(parent.children).filter((child) => child.localName === tag && isRendered(child));
}
