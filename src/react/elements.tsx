import { Component, Fragment, type FragmentInstance, type ReactNode } from 'react';
import { elementsBelow, hasFragmentRefs } from './older.js';

declare const process: { env: { NODE_ENV?: string } };

interface Observer {
  observe(element: Element): void;
  unobserve(): void;
}

/** React DOM's side of a fragment's ref, without a need for its types. */
interface Observable {
  observeUsing(observer: Observer): void;
  unobserveUsing(observer: Observer): void;
}

/** Renders its children with no element around them, and can tell which elements they are. */
export class Elements extends Component<{ readonly children: ReactNode }> {
  #fragment: Observable | undefined;
  // React clears the refs in a hidden view.
  readonly #ref = (fragment: FragmentInstance | null): void => {
    this.#fragment = (fragment as Observable | null) ?? this.#fragment;
  };

  /** The top-level elements, also while they are hidden. */
  list(): Element[] {
    const fragment = this.#fragment;
    if (!fragment) return elementsBelow(this);
    try {
      // In development React logs an error when a fragment of text alone is observed, and has no way to ask first.
      if (process.env.NODE_ENV !== 'production' && !elementsBelow(this).length) return [];
    } catch {
      // With no bundler, a browser has no `process`.
    }
    // React names the elements only to an observer.
    const elements: Element[] = [];
    const observer: Observer = { observe: (element) => elements.push(element), unobserve() {} };
    fragment.observeUsing(observer);
    fragment.unobserveUsing(observer);
    return elements;
  }

  override render(): ReactNode {
    const { children } = this.props;
    return hasFragmentRefs() ? <Fragment ref={this.#ref}>{children}</Fragment> : children;
  }
}
