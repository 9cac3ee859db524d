import { useMemo, type ReactNode } from 'react';
import type { Router } from '../api/router.js';
import { attachRouter, rootOf } from '../view/attach.js';
import { HostContext, RouteContext } from './context.js';
import { Elements } from './elements.js';
import { Outlet } from './outlet.js';

interface RouterProviderProps {
  readonly router: Router;
  /** Default: the primary outlet. */
  readonly children?: ReactNode;
}

/** Gives `router` to the components below, starts it, and has plain links navigate. */
export function RouterProvider({ router, children = <Outlet /> }: RouterProviderProps): ReactNode {
  const host = useMemo(() => ({ route: rootOf(router) }), [router]);
  // A ref is set when a layout effect would run, and unlike one it draws no warning from React 18's server.
  const attach = useMemo(() => {
    let detach: (() => void) | null = null;
    return (elements: Elements | null): void => {
      detach?.();
      detach = elements && attachRouter(router, () => elements.list());
    };
  }, [router]);

  return (
    <RouteContext.Provider value={host.route}>
      <HostContext.Provider value={host}>
        <Elements ref={attach}>{children}</Elements>
      </HostContext.Provider>
    </RouteContext.Provider>
  );
}
