// Stand-ins for what React 18.3 to 19.2 lack. They lean on private parts of those versions, which no longer change.

import { version, type Component, type ReactElement } from 'react';

/** A node of React's own tree. */
interface Fiber {
  readonly tag: number;
  readonly stateNode: unknown;
  readonly memoizedState: unknown;
  readonly return: Fiber | null;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  readonly alternate: Fiber | null;
}

const ELEMENT_TAG = 5;
/** What `<Activity>` and `<Suspense>` hide their children with. It has a state while they are hidden. */
const OFFSCREEN_TAG = 22;

export const hasFragmentRefs = (): boolean => !/^(18|19\.[0-2])\./.test(version);

const fiberOf = (instance: Component): Fiber => (instance as Component & { _reactInternals: Fiber })._reactInternals;

/**
 * React had `<Activity>` before 19.2 exported it, at first under another name. Only React 18's server does not know it,
 * and a server, which gives `instance` no fiber, has nothing to hide.
 */
export function unexportedActivity(instance: Component): symbol | undefined {
  return fiberOf(instance).tag ? Symbol.for(version < '19.1' ? 'react.offscreen' : 'react.activity') : undefined;
}

/** What a Fragment's ref tells from 19.3 on: the top-level elements that `instance` has rendered. */
export function elementsBelow(instance: Component): Element[] {
  return elementsIn(committed(fiberOf(instance)));
}

function elementsIn(parent: Fiber | undefined): Element[] {
  return childrenOf(parent).flatMap((fiber) => {
    if (fiber.tag === ELEMENT_TAG) return fiber.stateNode as Element;
    return fiber.tag === OFFSCREEN_TAG && fiber.memoizedState ? [] : elementsIn(fiber);
  });
}

/** React keeps two copies of each fiber, and only the way down from the root tells which is on the page. */
function committed(fiber: Fiber): Fiber | undefined {
  if (!fiber.return) return (fiber.stateNode as { current?: Fiber } | null)?.current;
  return childrenOf(committed(fiber.return)).find((each) => each === fiber || each === fiber.alternate);
}

function childrenOf(parent: Fiber | undefined): Fiber[] {
  const children: Fiber[] = [];
  for (let child = parent?.child; child; child = child.sibling) children.push(child);
  return children;
}

/** A function or a class, or what `memo`, `lazy` or `forwardRef` has made of one. */
interface ElementType {
  readonly prototype?: { readonly isReactComponent?: unknown };
  readonly type?: ElementType;
  readonly _init?: (payload: unknown) => ElementType;
  readonly _payload?: unknown;
}

/** React 18 gives a function no `ref`, and warns of the attempt. This makes it a prop, as React 19 does. */
export function withRefAsProp(element: ReactElement<object>, ref: unknown): ReactElement {
  if (version >= '19' || !isFunction(element.type as ElementType)) return element;
  // A view may pass all its props on to another function. Neither a spread nor `createElement` takes this one along.
  const get = Object.assign(() => ref, { isReactWarning: true });
  const props = Object.defineProperty({ ...element.props }, 'ref', { get });
  return { ...element, ref: null, props } as ReactElement;
}

/** For a lazy component that has not loaded, this suspends, as rendering it would. */
function isFunction(type: ElementType | undefined): boolean {
  if (!type) return false;
  const { prototype, type: memoized, _init: load, _payload: payload } = type;
  return typeof type === 'function' ? !prototype?.isReactComponent : isFunction(memoized ?? load?.(payload));
}
