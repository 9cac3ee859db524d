import { useState, type FragmentInstance } from 'react';

interface Observer {
  observe(element: Element): void;
  unobserve(): void;
}

/** React DOM's side of a fragment's ref, without a need for its types. */
interface Observable {
  observeUsing(observer: Observer): void;
  unobserveUsing(observer: Observer): void;
}

interface Elements {
  /** For a `<Fragment>`. */
  readonly ref: (fragment: FragmentInstance | null) => void;
  /** The fragment's top-level elements, also while it is hidden. */
  readonly list: () => Element[];
}

export function useElements(): Elements {
  return useState(createElements)[0];
}

function createElements(): Elements {
  let fragment: Observable | undefined;
  return {
    // React clears the refs in a hidden view.
    ref: (instance) => void (fragment = (instance as Observable | null) ?? fragment),
    list() {
      // React names the elements only to an observer.
      const elements: Element[] = [];
      const observer: Observer = { observe: (element) => elements.push(element), unobserve() {} };
      fragment?.observeUsing(observer);
      fragment?.unobserveUsing(observer);
      return elements;
    },
  };
}
