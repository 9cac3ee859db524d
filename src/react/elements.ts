import type { FragmentInstance } from 'react';

interface Observer {
  observe(element: Element): void;
  unobserve(): void;
}

/** React DOM's side of a fragment's ref, without a need for its types. */
interface Observable {
  observeUsing(observer: Observer): void;
  unobserveUsing(observer: Observer): void;
}

/** A fragment's top-level elements. React names them only to an observer. */
export function elementsOf(fragment: FragmentInstance | null): Element[] {
  const elements: Element[] = [];
  const observer: Observer = { observe: (element) => elements.push(element), unobserve() {} };
  (fragment as Observable | null)?.observeUsing(observer);
  (fragment as Observable | null)?.unobserveUsing(observer);
  return elements;
}
