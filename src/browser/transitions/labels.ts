let lastLabel = 0;

// Feature-detected: replaceSync, adoptedStyleSheets. Every browser with view transitions has them.
/** Gives elements a `view-transition-name` until `clear`, so that a view transition animates each as its own layer. */
export class Labels {
  #undos: (() => void)[] = [];

  /**
   * Each element gets a unique name. If the old and the new view shared a name, the browser would slide the layer from
   * the old scroll position to the new one.
   */
  add(element: Element, className: string): void {
    // Keep a name that the element already has, from the app or from an earlier call.
    if (getComputedStyle(element).getPropertyValue('view-transition-name') !== 'none') return;
    const name = `espalier-${++lastLabel}`;
    const isInShadow = element.getRootNode() !== document;
    if (isInShadow) this.#exportPart(element, name);
    else this.#append(element, 'data-espalier-layer', name, ' ');

    // Only the document's own style sheets can name an element for the document's transition.
    const sheet = new CSSStyleSheet();
    const selector = isInShadow ? `::part(${name})` : `[data-espalier-layer~="${name}"]`;
    sheet.replaceSync(`${selector} { view-transition-name: ${name}; view-transition-class: ${CSS.escape(className)} }`);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    this.#undos.push(() => (document.adoptedStyleSheets = document.adoptedStyleSheets.filter((own) => own !== sheet)));
  }

  clear(): void {
    for (const undo of this.#undos.reverse()) undo();
    this.#undos = [];
  }

  #exportPart(element: Element, name: string): void {
    this.#append(element, 'part', name, ' ');
    for (let host = hostOf(element); host && hostOf(host); host = hostOf(host))
      this.#append(host, 'exportparts', name, ',');
  }

  #append(element: Element, attribute: string, value: string, separator: string): void {
    const original = element.getAttribute(attribute);
    element.setAttribute(attribute, original ? original + separator + value : value);
    this.#undos.push(() =>
      original === null ? element.removeAttribute(attribute) : element.setAttribute(attribute, original),
    );
  }
}

function hostOf(element: Element): Element | undefined {
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? root.host : undefined;
}
