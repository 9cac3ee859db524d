// Pieces that several tabs of the panel share.

import { h, pathElement, type Child } from './dom.js';

/** One tab's content. `update` is called only while it shows. */
export interface Tab {
  readonly name: string;
  readonly element: HTMLElement;
  update(): void;
}

export interface BranchStep {
  /** The nearest named outlet at or above the route, or 'primary'. */
  readonly outlet: string;
  readonly path: string;
  readonly view: string | null;
  readonly params: object;
}

export function scroller(label: string): HTMLElement {
  return h('div', { class: 'scroller padded', tabindex: '0', role: 'group', 'aria-label': label });
}

export function card(title: string, ...content: Child[]): HTMLElement {
  return h('div', { class: 'card' }, h('h3', {}, title), content);
}

export function valueList(values: object): Child {
  const pairs = Object.entries(values).map(([name, value]) =>
    h('div', {}, h('dt', {}, name), h('dd', {}, textOf(value))),
  );
  return pairs.length > 0 && h('dl', { class: 'values' }, pairs);
}

/** A card for each outlet, with its routes from the top down. */
export function branchCards(steps: readonly BranchStep[]): HTMLElement[] {
  const itemOf = ({ path, view, params }: BranchStep): HTMLElement =>
    h('li', { class: 'facts' }, pathElement(h, path), view && h('span', { class: 'view' }, view), valueList(params));
  return [...new Set(steps.map(({ outlet }) => outlet))].map((outlet) =>
    card(`Outlet: ${outlet}`, h('ol', { class: 'branch' }, steps.filter((step) => step.outlet === outlet).map(itemOf))),
  );
}

/** Any value that an app may throw, or parse a param into, as text. */
export function textOf(value: unknown): string {
  if (value instanceof Error) return value.message;
  try {
    return typeof value === 'object' ? JSON.stringify(value) : String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}
