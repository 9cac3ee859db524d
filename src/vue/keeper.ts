// An outlet's slot unmounts whatever it showed before, so a `<KeepAlive>` in there would go with the view that it keeps.
// This is one whose cache outlives it. It talks to Vue's renderer as `<KeepAlive>` does, which Vue has no types for.

import {
  defineComponent,
  getCurrentInstance,
  onActivated,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  queuePostFlushCb,
  shallowRef,
  watchPostEffect,
  type Component,
  type ComponentInternalInstance,
  type VNode,
} from 'vue';

/** Flags of a virtual node, which have the renderer call `deactivate` for an unmount and `activate` for a mount. */
const SHOULD_KEEP = 256;
const WAS_KEPT = 512;
/** Which transition a move plays. */
const [ENTER, LEAVE, NONE] = [0, 1, 2];

type Place = [container: Node, anchor: Node | null];

interface Renderer {
  p(from: VNode, to: VNode, ...rest: [...Place, parent: Instance, suspense: unknown, namespace: unknown]): void;
  m(node: VNode, ...rest: [...Place, transition: number, suspense?: unknown]): void;
  um(node: VNode, parent: Instance, suspense: null): void;
}

interface Instance extends ComponentInternalInstance {
  readonly suspense: VNode['suspense'];
  /** The hooks of `onActivated` and `onDeactivated`, those of descendants too. */
  readonly a: (() => void)[] | null;
  readonly da: (() => void)[] | null;
  readonly ctx: {
    readonly renderer: Renderer;
    activate(node: VNode, ...rest: [...Place, namespace: unknown]): void;
    deactivate(node: VNode): boolean;
  };
}

export interface Keeping {
  /** The view is to come back, so an unmount only takes it off the page. */
  isHidden(): boolean;
  /** The view will never show again. */
  isGone(): boolean;
}

export interface Keeper {
  /** Its default slot must give one component. */
  readonly component: Component;
  /** Destroys what is kept. */
  clear(): void;
}

export function createKeeper({ isHidden, isGone }: Keeping): Keeper {
  let kept: VNode | undefined;

  function clear(): void {
    if (kept) destroy(kept);
    kept = undefined;
  }

  const component = defineComponent({
    name: 'OutletKeeper',
    __isKeepAlive: true,
    setup(_, { slots }) {
      const keeper = getCurrentInstance() as Instance;
      const { ctx, suspense } = keeper;
      const revived = kept;
      const isOffPage = shallowRef(false);
      let hasStarted = Boolean(revived);
      let isDestroyed = false;
      kept = undefined;

      ctx.activate = (node, container, anchor, namespace) => {
        const content = contentOf(node);
        content.parent = keeper;
        // A `<Suspense>` plays the transition itself, when it moves its content onto the page.
        ctx.renderer.m(node, container, anchor, suspense?.pendingBranch ? NONE : ENTER, suspense);
        ctx.renderer.p(content.vnode, node, container, anchor, keeper, suspense, namespace);
      };
      ctx.deactivate = (node) => {
        ctx.renderer.m(node, document.createElement('div'), null, isDestroyed ? NONE : LEAVE, suspense);
        if (isDestroyed) return true;
        clear();
        kept = node;
        queuePostFlushCb(() => setActive(contentOf(node), false));
        return true;
      };

      onMounted(() => {
        hasStarted = true;
        setActive(contentOf(keeper.subTree), true);
      });
      onBeforeUnmount(() => {
        // A view that a `<Suspense>` still waits for has nothing to keep.
        if (!isDestroyed && !(hasStarted && isHidden())) keeper.subTree.shapeFlag &= ~SHOULD_KEEP;
      });

      // An app's own `<KeepAlive>` never lets go of a view, though the router has.
      onDeactivated(() => (isOffPage.value = true));
      onActivated(() => (isOffPage.value = false));
      watchPostEffect(() => {
        if (isDestroyed || !isOffPage.value || !isGone()) return;
        isDestroyed = true;
        destroy(keeper.subTree);
      });

      return () => {
        const node = slots['default']!()[0]!;
        node.shapeFlag |= SHOULD_KEEP;
        if (revived && !keeper.isMounted) {
          node.shapeFlag |= WAS_KEPT;
          node.component = revived.component;
          node.el = revived.component!.subTree.el;
        }
        return node;
      };
    },
  });

  return { component, clear };
}

const contentOf = (node: VNode): Instance => node.component as Instance;

function setActive(content: Instance, isActive: boolean): void {
  if (content.isDeactivated !== isActive) return;
  // Vue skips these hooks in a component that counts as deactivated.
  content.isDeactivated = false;
  for (const hook of (isActive ? content.a : content.da) ?? []) hook();
  content.isDeactivated = !isActive;
}

/** It leaves the elements where they are, since a transition may still be playing on them. */
function destroy(node: VNode): void {
  const keeper = contentOf(node).parent as Instance;
  keeper.ctx.renderer.um({ ...node, shapeFlag: node.shapeFlag & ~SHOULD_KEEP }, keeper, null);
}
