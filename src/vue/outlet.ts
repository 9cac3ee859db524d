import { defineComponent, h, inject, onUpdated, shallowRef, watchSyncEffect, type DefineSetupFnComponent } from 'vue';
import { watchOutlet, type OutletView } from '../view/outlet.js';
import { HOST, useLiveRoute } from './context.js';
import { saveScroll } from './elements.js';
import { View } from './view.js';

interface OutletProps {
  /** Default: 'primary'. */
  readonly name?: string | undefined;
}

/** Shows the child route, in the outlet `name`, of the view that it stands in. It adds no element. */
export const Outlet: DefineSetupFnComponent<OutletProps> = /* @__PURE__ */ defineComponent(
  (props: OutletProps) => {
    useLiveRoute('<Outlet>');
    const hostOf = inject(HOST)!;
    const views = shallowRef<readonly OutletView[]>([]);
    const keepScroll = useScrollOfHidden();

    function show(next: readonly OutletView[]): void {
      keepScroll(next);
      views.value = next;
    }

    watchSyncEffect((onCleanup) => {
      const host = hostOf();
      if (host) onCleanup(watchOutlet(host, props.name || 'primary').subscribe(show).unsubscribe);
      else show([]);
    });

    return () => views.value.map((view) => h(View, { key: view.key, view }));
  },
  { name: 'Outlet', props: ['name'] },
);

/**
 * `<KeepAlive>` takes a hidden view off the page, where it forgets its scroll. The function returned must be given each
 * list of views before Vue renders it.
 */
function useScrollOfHidden(): (views: readonly OutletView[]) => void {
  const saved = new Map<number, () => void>();
  let hidden: readonly OutletView[] = [];

  onUpdated(() => {
    for (const [key, restore] of saved) {
      if (hidden.some((view) => view.key === key)) continue;
      saved.delete(key);
      restore();
    }
  });

  return (views) => {
    hidden = views.filter((view) => view.isHidden);
    for (const { key, route } of hidden) {
      if (!saved.has(key)) saved.set(key, saveScroll(route.elements()));
    }
  };
}
