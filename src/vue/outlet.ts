import {
  defineComponent,
  h,
  inject,
  isVNode,
  shallowRef,
  watchSyncEffect,
  type DefineSetupFnComponent,
  type SetupContext,
  type SlotsType,
  type VNode,
} from 'vue';
import type { RouteSnapshot } from '../api/snapshot.js';
import { select } from '../support/store.js';
import { watchOutlet, type OutletView } from '../view/outlet.js';
import { HOST, useLiveRoute, useStore } from './context.js';
import { useScrollOfHidden } from './scroll.js';
import { useSlotViews } from './slot.js';
import { View } from './view.js';

interface OutletProps {
  /** Default: 'primary'. */
  readonly name?: string | undefined;
}

interface OutletSlotProps {
  /** What the outlet shows, for `<component :is>`. Undefined while it is empty. */
  readonly Component: VNode | undefined;
  /** The route that `useRoute` gives in that view. While the outlet is empty, the route around it. */
  readonly route: RouteSnapshot;
}

type OutletSlots = SlotsType<{ default?: (props: OutletSlotProps) => VNode[] }>;

/** Shows the child route, in the outlet `name`, of the view that it stands in. It adds no element. */
export const Outlet: DefineSetupFnComponent<OutletProps, {}, OutletSlots> = /* @__PURE__ */ defineComponent(
  (props: OutletProps, { slots }: SetupContext<{}, OutletSlots>) => {
    const around = useLiveRoute('<Outlet>');
    const state = useStore(select(around.core.viewChanges, () => around.core.state));
    const hostOf = inject(HOST)!;
    const views = shallowRef<readonly OutletView[]>([]);
    const keepScroll = useScrollOfHidden();
    const componentOf = useSlotViews(views);

    function show(next: readonly OutletView[]): void {
      keepScroll(next);
      views.value = next;
    }

    watchSyncEffect((onCleanup) => {
      const host = hostOf();
      if (host) onCleanup(watchOutlet(host, props.name || 'primary').subscribe(show).unsubscribe);
      else show([]);
    });

    function renderSlot(): VNode[] | undefined {
      const shown = views.value.findLast((view) => !view.isHidden);
      let isUsed = false;
      const nodes = slots.default?.({
        get Component() {
          isUsed = true;
          return shown && componentOf(shown);
        },
        get route() {
          // Only a slot that reads this renders after every navigation.
          void state.value;
          return (shown?.route ?? around).snapshot;
        },
      });
      // Children that have no place for the view are ignored.
      return isUsed || nodes?.some(hasSlots) ? nodes : undefined;
    }

    return () => renderSlot() ?? views.value.map((view) => h(View, { key: view.key, view }));
  },
  { name: 'Outlet', props: ['name'] },
);

/** Whether a component in `node` has slots, which run later and may read `Component` only then. */
function hasSlots(node: unknown): boolean {
  if (!isVNode(node)) return false;
  const { children } = node;
  return Array.isArray(children) ? children.some(hasSlots) : children !== null && typeof children === 'object';
}
