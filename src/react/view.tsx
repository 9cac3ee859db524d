import {
  memo,
  Suspense,
  useCallback,
  useInsertionEffect,
  useMemo,
  useRef,
  useSyncExternalStore,
  type ComponentType,
  type NamedExoticComponent,
  type ReactNode,
} from 'react';
import { fullPathOf } from '../match/placed-route.js';
import { fallbackFor, type RouteInstance } from '../navigation/index.js';
import { routerError } from '../support/errors.js';
import { watchProps } from '../view/inputs.js';
import type { OutletView } from '../view/outlet.js';
import { HostContext, RouteContext, useStore } from './context.js';
import { Elements } from './elements.js';
import { Boundary, ErrorView } from './errors.js';
import { Hideable } from './hideable.js';
import { withRefAsProp } from './older.js';

type ViewComponent = ComponentType<{ ref?: unknown }> & { readonly routeInputs?: readonly string[] };

/** One entry of an outlet. */
export const View: NamedExoticComponent<{ readonly view: OutletView }> = /* @__PURE__ */ memo(function View({ view }) {
  const { kind, route, component, error, isHidden } = view;
  const isHydrating = useIsHydrating();
  const elements = useRef<Elements | null>(null);
  // React clears the refs in a hidden view.
  const keepElements = useCallback((next: Elements | null) => void (elements.current = next ?? elements.current), []);

  // Unlike other effects, this one lasts while the view is hidden.
  useInsertionEffect(
    () => (kind === 'pending' ? undefined : route.attachView(() => elements.current?.list() ?? [])),
    [kind, route],
  );

  const content = useMemo(() => {
    if (kind === 'error') return <ErrorView route={route} component={component} error={error} />;
    return (
      <Boundary route={route} errorComponent={fallbackFor(route.core, route.snapshot, 'errorComponent')}>
        {kind === 'route' ? withSuspense(route, <RouteView route={route} component={component} />) : pending(component)}
      </Boundary>
    );
  }, [kind, route, component, error]);

  return (
    <RouteContext.Provider value={route}>
      <HostContext.Provider value={view}>
        <Hideable isHidden={isHidden} isHydrating={isHydrating}>
          <Elements ref={keepElements}>{content}</Elements>
        </Hideable>
      </HostContext.Provider>
    </RouteContext.Provider>
  );
});

const subscribeToNothing = (): (() => void) => () => {};

function useIsHydrating(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
}

function pending(component: unknown): ReactNode {
  const Pending = component as ComponentType;
  return (
    <HostContext.Provider value={null}>
      <Pending />
    </HostContext.Provider>
  );
}

/** A view that suspends shows its route's pending view. With none, it is left to the app's own `<Suspense>`. */
function withSuspense({ snapshot, core }: RouteInstance, view: ReactNode): ReactNode {
  const component = fallbackFor(core, snapshot, 'pendingComponent');
  return component === undefined ? view : <Suspense fallback={pending(component)}>{view}</Suspense>;
}

function RouteView({ route, component }: Pick<OutletView, 'route' | 'component'>): ReactNode {
  // A string would be an element, with every declared input and the ref on it.
  if (Object(component) !== component) throw routerError('invalid-view', fullPathOf(route.snapshot));
  const Component = component as ViewComponent;
  const props = useStore(useMemo(() => watchProps(route, Component.routeInputs ?? []), [route, Component]));
  // React clears the ref of a hidden view, but one behind a pending view may yet be asked by canDeactivate.
  const ref = useCallback((handle: unknown) => route.exposeView(handle ?? route.view), [route]);
  useInsertionEffect(() => () => route.exposeView(null), [route]);
  return withRefAsProp(<Component {...props} ref={ref} />, ref);
}
