import type { LiveRoute } from 'espalier';
import { LitElement } from 'lit';
import type { FullPath } from '../language/page.js';

/** The base of every routed element in the app. Naming its route's path types its params, query and data. */
export class View<Path extends string = ''> extends LitElement {
  /** The outlet fills these from the route's data, params or query: here, all Lit properties that are not state. */
  static get routeInputs(): string[] {
    return [...this.elementProperties].filter(([, { state }]) => !state).map(([name]) => String(name));
  }

  /** Set by the outlet, before the element is connected. */
  declare route: LiveRoute<FullPath<Path>>;
  #params: { unsubscribe(): void } | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    // Params are inherited, so this is also how a view hears of a new language.
    this.#params = this.route.params.subscribe(() => this.requestUpdate());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#params?.unsubscribe();
  }

  /** No shadow root: the app shares its style sheets, and a URL's fragment can reach any heading. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
