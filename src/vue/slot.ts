import {
  defineComponent,
  h,
  onScopeDispose,
  shallowRef,
  triggerRef,
  watch,
  type DefineSetupFnComponent,
  type Ref,
  type VNode,
} from 'vue';
import type { OutletView } from '../view/outlet.js';
import { createKeeper, type Keeper } from './keeper.js';
import { Content, type Extras } from './view.js';

/** A view as an outlet's slot shows it. A view that has failed and is tried again gets a new one. */
interface Showing {
  /** When it changes, `<Transition>` and `<Suspense>` see another child. */
  readonly key: number;
  readonly view: OutletView;
  readonly keeper: Keeper;
  restart(): void;
}

/** Gives a function that makes the `Component` of an outlet's slot from one of `views`. */
export function useSlotViews(views: Ref<readonly OutletView[]>): (view: OutletView) => VNode {
  const showings = new Map<number, Showing>();
  let count = 0;
  const latest = (key: number): OutletView | undefined => views.value.find((view) => view.key === key);

  function end(key: number): void {
    showings.get(key)?.keeper.clear();
    showings.delete(key);
  }

  function begin(view: OutletView): Showing {
    const isGone = (): boolean => !latest(view.key) || showings.get(view.key) !== showing;
    const showing: Showing = {
      key: ++count,
      view,
      keeper: createKeeper({ isGone, isHidden: () => !isGone() && latest(view.key)!.isHidden }),
      restart() {
        if (isGone()) return;
        end(view.key);
        triggerRef(views);
      },
    };
    showings.set(view.key, showing);
    return showing;
  }

  watch(views, () => [...showings.keys()].filter((key) => !latest(key)).forEach(end), { flush: 'post' });
  onScopeDispose(() => [...showings.keys()].forEach(end));

  return (view) => {
    const showing = showings.get(view.key) ?? begin(view);
    return h(SlotView, { key: showing.key, espalierShowing: showing });
  };
}

interface SlotViewProps {
  /** All other props are the app's, so this one has a name that no app uses. */
  readonly espalierShowing: Showing;
}

const SlotView: DefineSetupFnComponent<SlotViewProps> = /* @__PURE__ */ defineComponent(
  (props: SlotViewProps, { attrs, slots, expose }) => {
    const handle = shallowRef<object | null>(null);
    const ref = (next: unknown): void => void (handle.value = next as object | null);
    expose(standInFor(handle));
    return () => {
      const { view, keeper, restart } = props.espalierShowing;
      const extras: Extras = { attrs: { ...attrs }, slots: { ...slots }, ref, restart };
      return h(keeper.component, null, () => h(Content, { view, extras }));
    };
  },
  { name: 'OutletSlotView', inheritAttrs: false, props: ['espalierShowing'] },
);

/** An app's `ref` lands on `SlotView`, but is meant for the view. */
function standInFor(handle: Ref<object | null>): object {
  return new Proxy(
    {},
    {
      get: (own, key) => Reflect.get(key in own ? own : (handle.value ?? own), key),
      set: (own, key, value) => Reflect.set(handle.value ?? own, key, value),
      has: (own, key) => key in own || key in (handle.value ?? own),
    },
  );
}
