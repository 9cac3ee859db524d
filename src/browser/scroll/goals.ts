import { findAnchor, isRendered, lineageOf } from '../page.js';
import { unfold } from '../../view/reveal.js';
import { locate, scrollTo, type Position } from './containers.js';

interface ScrollMetrics {
  readonly offsets: string;
  readonly sizes: string;
}

/** A place to scroll to. It is pursued frame after frame, as its content may come late or shift. */
export abstract class Goal {
  isReached = false;
  #element: Element | undefined;
  #left: ScrollMetrics | undefined;

  /** Scrolls towards the goal. Gives false once the user or the app has scrolled elsewhere, which ends the goal. */
  pursue(): boolean {
    const element = this.find(this.#element);
    if (element !== this.#element) this.#left = undefined;
    this.#element = element;
    if (this.isOverruled) return false;
    this.isReached = element !== undefined && this.approach(element);
    this.#left = element && this.#read(element);
    return true;
  }

  /**
   * Whether the user or the app has scrolled since the last frame. A move that comes with a change of size does not
   * count, because the browser makes such moves by itself.
   */
  get isOverruled(): boolean {
    if (!this.#element || !this.#left) return false;
    const { offsets, sizes } = this.#read(this.#element);
    return offsets !== this.#left.offsets && sizes === this.#left.sizes;
  }

  protected abstract find(last: Element | undefined): Element | undefined;
  /** Scrolls as near as the content allows, and tells whether that is all the way. */
  protected abstract approach(element: Element): boolean;
  protected abstract containersMovedFor(element: Element): Element[];

  #read(element: Element): ScrollMetrics {
    const containers = this.containersMovedFor(element);
    return {
      offsets: containers.map((box) => [box.scrollLeft, box.scrollTop]).join(),
      sizes: containers.map((box) => [box.scrollWidth, box.scrollHeight, box.clientWidth, box.clientHeight]).join(),
    };
  }
}

export class PositionGoal extends Goal {
  readonly locator: string;
  readonly position: Position;

  constructor(locator: string, position: Position) {
    super();
    this.locator = locator;
    this.position = position;
  }

  protected find(last: Element | undefined): Element | undefined {
    // Finding a container by `data-scroll-name` searches the whole page, so that result is reused. Other locators are
    // looked up again, as they may lead to another element once more of the page is drawn.
    return last && this.locator.startsWith('@') && this.isReached && isRendered(last) ? last : locate(this.locator);
  }

  protected approach(container: Element): boolean {
    const [left, top] = this.position;
    const isThere = (): boolean => Math.abs(container.scrollLeft - left) < 1 && Math.abs(container.scrollTop - top) < 1;
    if (!isThere()) scrollTo(container, this.position);
    return isThere();
  }

  protected containersMovedFor(container: Element): Element[] {
    return [container];
  }
}

export class AnchorGoal extends Goal {
  readonly #fragment: string;

  constructor(fragment: string) {
    super();
    this.#fragment = fragment;
  }

  protected find(last: Element | undefined): Element | undefined {
    const anchor = last && isRendered(last) ? last : findAnchor(this.#fragment);
    // Only once, as the app or the user may close it again.
    if (anchor && anchor !== last) unfold(anchor);
    return anchor;
  }

  protected approach(anchor: Element): boolean {
    anchor.scrollIntoView({ behavior: 'instant' });
    return true;
  }

  protected containersMovedFor(anchor: Element): Element[] {
    return lineageOf(anchor).slice(1);
  }
}
