// page.ts copies the source of these functions into a page, so each may use only its arguments and the browser.

export type Child = Node | string | false | null | undefined | readonly Child[];
export type Attributes = Readonly<Record<string, string | boolean | undefined | ((event: never) => void)>>;

/** Makes an element. A string child is always text, and a function is a listener for the event of that name. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value as EventListener);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? '' : value);
  }
  for (const child of (children as unknown[]).flat(Infinity)) {
    if (child) element.append(child as Node | string);
  }
  return element;
}

/** Replaces an element's content. Focus stays on the control with the same `data-key`, or else in the container. */
export function redraw(container: HTMLElement, ...content: Node[]): void {
  const focused = (container.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement;
  const key = focused && container.contains(focused) ? focused.getAttribute('data-key') : null;
  container.replaceChildren(...content);
  if (key === null) return;
  const controls = [...container.querySelectorAll<HTMLElement>('[data-key]')];
  (controls.find((control) => control.dataset.key === key) ?? container).focus({ preventScroll: true });
}

/** A route's path with its params picked out. The first `inherited` characters, its parent's, are dimmed. */
export function pathElement(make: typeof h, path: string, inherited = 0): HTMLElement {
  const pieces = path.slice(inherited).split(/(\{:[^}]*\}|(?:^|\/):[^/]+|\*\*|<(?:matcher|unknown)>)/);
  return make(
    'code',
    { class: 'path' },
    inherited > 0 && make('span', { class: 'inherited' }, path.slice(0, inherited)),
    pieces.flatMap((piece, index) => {
      if (index % 2 === 0) return [piece];
      const slash = piece.startsWith('/') ? '/' : '';
      return [slash, make('span', { class: 'param' }, piece.slice(slash.length))];
    }),
  );
}
