import {
  cloneVNode,
  getCurrentInstance,
  h,
  onErrorCaptured,
  onMounted,
  onScopeDispose,
  onUpdated,
  provide,
  shallowRef,
  toRaw,
  type Component,
  type ComponentInternalInstance,
  type VNode,
  type VNodeProps,
} from 'vue';
import { fallbackFor } from '../navigation/index.js';
import { logError, routerError } from '../support/errors.js';
import { describeStartFailure, retry, type ErrorViewProps, type OutletView } from '../view/outlet.js';
import { useIsServer } from './context.js';
import { guardProps, HAS_BOUNDARY } from './options.js';
import { declaredProps } from './props.js';

// Vue says where an error arose in words, and in production by a code at the end of an address.

/** These always fail the view. A failed handler leaves it standing. */
const WHILE_RENDERING =
  /^(?:(?:setup|render) function|async component loader|(?:beforeCreate|created|beforeMount) hook)$|-(?:0|1|13|bc|c|bm)$/;
/** These fail it only until their component has started. */
const WHILE_STARTING = /^(?:watcher (?:getter|callback)|(?:mounted|directive) hook|ref function)$|-(?:2|3|m|8|12)$/;

/** What Vue knows of an async `setup`, and has no types for. */
interface AsyncInstance extends ComponentInternalInstance {
  readonly suspense: unknown;
  readonly asyncDep: Promise<unknown> | null;
  asyncResolved: boolean;
}

interface Boundary {
  hasFailed(): boolean;
  /** The error view, if one is to be shown. */
  render(props: object): VNode | undefined;
  /** For the virtual node of the view. */
  readonly hooks: VNodeProps;
}

/**
 * Has the error view take the place of a view that throws, until the next navigation, which a retry is. The view is then
 * built anew in place, or by `restart` if that is given.
 */
export function useBoundary({ kind, route, component, error }: OutletView, restart?: () => void): Boundary {
  const owner = getCurrentInstance()!;
  const { config } = owner.appContext;
  const initial = kind === 'error' ? { component, error } : undefined;
  const failure = shallowRef(initial);
  let rendered = initial;
  let hasStarted = false;
  let awaited: AsyncInstance | undefined;

  function recover(): void {
    if (restart && failure.value !== initial) restart();
    else failure.value = initial;
  }
  onScopeDispose(route.changes.listen(recover));

  function fail(thrown: unknown): void {
    // After a failed setup the render fails too, which is only its consequence.
    if (failure.value !== rendered) return;
    const next = rendered ? undefined : fallbackFor(route.core, route.snapshot, 'errorComponent');
    failure.value = { component: next, error: thrown };
  }

  function report(thrown: unknown, source: ComponentInternalInstance['proxy'], info: string): void {
    if (config.errorHandler) config.errorHandler(thrown, source, info);
    else logError(thrown);
  }

  /** With no `<Suspense>` Vue never renders a view whose setup is async, and drops its error. */
  async function failWithoutSuspense(instance: AsyncInstance): Promise<void> {
    const thrown = await instance.asyncDep!.then(
      () => routerError('invalid-option', 'component', 'shown inside a <Suspense> if its setup is async'),
      (reason: unknown) => reason,
    );
    // Until then Vue puts off every render of the component around it.
    instance.asyncResolved = true;
    fail(thrown);
    report(thrown, instance.proxy, 'setup function');
  }

  // A server renders once, so there the error must reach whoever sets the status.
  if (!useIsServer()) {
    provide(HAS_BOUNDARY, true);
    onErrorCaptured((thrown, source, info) => {
      const instance = source?.$ as AsyncInstance | undefined;
      const isStarting = !hasStarted || instance?.isMounted === false;
      if (!WHILE_RENDERING.test(info) && !(isStarting && WHILE_STARTING.test(info))) return true;
      // Vue drops a render that comes before its `<Suspense>` has dealt with the rejection.
      if (instance?.asyncDep && !instance.asyncResolved) queueMicrotask(() => fail(thrown));
      else fail(thrown);
      // The views above must not fail with it, but the app must still hear of it.
      report(thrown, source, info);
      return false;
    });
  }

  const hooks: VNodeProps = { onVnodeMounted: () => void (hasStarted = true) };

  function checkForAsyncSetup(): void {
    const instance = owner.subTree.component as AsyncInstance | null;
    if (!instance?.asyncDep || instance.suspense || instance === awaited) return;
    failWithoutSuspense((awaited = instance)).catch(logError);
  }
  onMounted(checkForAsyncSetup);
  onUpdated(checkForAsyncSetup);

  return {
    hooks,
    hasFailed: () => failure.value !== undefined,
    render(props) {
      if (rendered !== failure.value) hasStarted = false;
      rendered = failure.value;
      if (!rendered) return undefined;
      const node = renderError(rendered.component, { error: rendered.error, retry: () => retry(route) });
      return cloneVNode(node, { ...props, ...hooks });
    },
  };
}

function renderError(component: unknown, props: ErrorViewProps): VNode {
  if (component === undefined) {
    const button = h('button', { type: 'button', onClick: props.retry }, 'Try again');
    return h('p', { role: 'alert' }, [`${describeStartFailure(props.error)} `, button]);
  }
  guardProps(component);
  const declared = declaredProps(component);
  // A function that declares no props is handed everything, and lets none of it fall through.
  const takesAll = typeof component === 'function' && !declared.length;
  const given = Object.entries(props).filter(([name]) => takesAll || declared.includes(name));
  return h(toRaw(component) as Component, Object.fromEntries(given));
}
