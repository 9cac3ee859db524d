import { useContext, useMemo, type ReactNode } from 'react';
import type { RouteInstance } from '../navigation/index.js';
import { watchOutlet } from '../view/outlet.js';
import { HostContext, useLiveRoute, useStore } from './context.js';
import { View } from './view.js';

interface OutletProps {
  /** Default: 'primary'. */
  readonly name?: string | undefined;
}

/** Shows the child route, in the outlet `name`, of the view that it stands in. It adds no element. */
export function Outlet({ name }: OutletProps): ReactNode {
  useLiveRoute('<Outlet>');
  const host = useContext(HostContext);
  return host && <Views host={host.route} name={name || 'primary'} />;
}

function Views({ host, name }: { readonly host: RouteInstance; readonly name: string }): ReactNode {
  const views = useStore(useMemo(() => watchOutlet(host, name), [host, name]));
  return views.map((view) => <View key={view.key} view={view} />);
}
