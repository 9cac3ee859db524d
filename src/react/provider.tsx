import { Fragment, useLayoutEffect, useMemo, type ReactNode } from 'react';
import type { Router } from '../api/router.js';
import { attachRouter, rootOf } from '../view/attach.js';
import { HostContext, RouteContext } from './context.js';
import { useElements } from './elements.js';
import { Outlet } from './outlet.js';

interface RouterProviderProps {
  readonly router: Router;
  /** Default: the primary outlet. */
  readonly children?: ReactNode;
}

/** Gives `router` to the components below, starts it, and has plain links navigate. */
export function RouterProvider({ router, children = <Outlet /> }: RouterProviderProps): ReactNode {
  const host = useMemo(() => ({ route: rootOf(router) }), [router]);
  const elements = useElements();
  useLayoutEffect(() => attachRouter(router, elements.list), [router, elements]);

  return (
    <RouteContext value={host.route}>
      <HostContext value={host}>
        <Fragment ref={elements.ref}>{children}</Fragment>
      </HostContext>
    </RouteContext>
  );
}
