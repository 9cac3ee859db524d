import { Fragment, useLayoutEffect, useMemo, useRef, type FragmentInstance, type ReactNode } from 'react';
import type { Router } from '../navigation/router.js';
import { attachRouter, rootOf } from '../view/attach.js';
import { HostContext, RouteContext } from './context.js';
import { elementsOf } from './elements.js';
import { Outlet } from './outlet.js';

interface RouterProviderProps {
  readonly router: Router;
  /** Default: the primary outlet. */
  readonly children?: ReactNode;
}

/** Gives `router` to the components below, starts it, and has plain links navigate. */
export function RouterProvider({ router, children = <Outlet /> }: RouterProviderProps): ReactNode {
  const host = useMemo(() => ({ route: rootOf(router) }), [router]);
  const fragment = useRef<FragmentInstance>(null);
  useLayoutEffect(() => attachRouter(router, () => elementsOf(fragment.current)), [router]);

  return (
    <RouteContext value={host.route}>
      <HostContext value={host}>
        <Fragment ref={fragment}>{children}</Fragment>
      </HostContext>
    </RouteContext>
  );
}
