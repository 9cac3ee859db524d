import type { Target } from '../api/infer/target.js';
import type { Router } from '../api/router.js';
import type { RouteInstance } from '../navigation/index.js';
import type { Subscription } from '../support/async.js';
import { anchorOf, urlOfAnchor } from '../view/anchors.js';
import { createLink, type Link, type LinkOptions, type LinkState } from '../view/link.js';
import { trackNavigation } from '../view/under-way.js';
import { BaseElement, connected, findContext, upgradeProperty, type Routed } from './context.js';
import type { LinkElement } from './elements.js';

export class EspalierLink extends BaseElement implements LinkElement, Routed {
  static readonly observedAttributes = ['to', 'exact', 'active-class'];

  #to: Target | undefined;
  #options: LinkOptions = {};
  #link: Link | undefined;
  #subscription: Subscription | undefined;
  #activeClasses: string[] = [];
  /** The anchor may be parsed after this element, be swapped, or get another href. */
  readonly #observer = new MutationObserver(() => this.refresh());

  constructor() {
    super();
    this.addEventListener('click', (event) => {
      const anchor = anchorOf(event);
      if (!anchor || anchor !== this.#anchor || !this.#link) return;
      const setPending = (isPending: boolean): boolean => anchor.toggleAttribute('data-pending', isPending);
      if (this.to === undefined) trackPlainClick(event, findContext(this)?.route.router, setPending);
      else this.#link.follow(event, anchor, setPending);
    });
  }

  get to(): Target | undefined {
    return this.#to ?? this.getAttribute('to') ?? undefined;
  }

  set to(target: Target | undefined) {
    this.#to = target;
    this.attributeChangedCallback();
  }

  get options(): LinkOptions {
    return this.#options;
  }

  set options(options: LinkOptions) {
    this.#options = options;
    this.attributeChangedCallback();
  }

  get #anchor(): HTMLAnchorElement | null {
    return this.querySelector('a');
  }

  connectedCallback(): void {
    upgradeProperty(this, 'to');
    upgradeProperty(this, 'options');
    connected.add(this);
    this.#observer.observe(this, { childList: true, subtree: true, attributeFilter: ['href'] });
    this.refresh();
  }

  disconnectedCallback(): void {
    connected.delete(this);
    this.#observer.disconnect();
    this.#subscription?.unsubscribe();
  }

  attributeChangedCallback(): void {
    if (connected.has(this)) this.refresh();
  }

  refresh(): void {
    this.#subscription?.unsubscribe();
    const anchor = this.#anchor;
    const route = findContext(this)?.route;
    this.#link = anchor && route ? this.#createLink(anchor, route) : undefined;
    this.#subscription = this.#link?.state.subscribe((state) => this.#show(anchor!, state));
    if (anchor && route && !this.#link) this.#show(anchor, { href: undefined, isActive: false });
  }

  #createLink(anchor: Element, route: RouteInstance): Link | undefined {
    const target = this.to ?? urlOfAnchor(route.router, anchor);
    return target === null
      ? undefined
      : createLink(route, target, { exact: this.hasAttribute('exact'), ...this.#options });
  }

  #show(anchor: HTMLAnchorElement, { href, isActive }: LinkState): void {
    if (this.to !== undefined) setAttribute(anchor, 'href', href);
    setAttribute(anchor, 'aria-current', isActive ? 'page' : undefined);
    if (this.#activeClasses.length) anchor.classList.remove(...this.#activeClasses);
    this.#activeClasses = isActive ? (this.getAttribute('active-class') ?? 'active').split(/\s+/).filter(Boolean) : [];
    if (this.#activeClasses.length) anchor.classList.add(...this.#activeClasses);
    // The href just written is no news.
    if (this.to !== undefined && anchor === this.#anchor) this.#observer.takeRecords();
  }
}

/** With no `to`, the anchor is a plain link. The router follows that further up, before the click reaches the window. */
function trackPlainClick(click: Event, router: Router | undefined, setPending: (isPending: boolean) => void): void {
  const before = router?.currentNavigation.value;
  function onClick(event: Event): void {
    if (event === click && router && router.currentNavigation.value !== before) trackNavigation(router, setPending);
  }
  addEventListener('click', onClick, { once: true });
}

function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
