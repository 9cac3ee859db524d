import {
  getCurrentInstance,
  h,
  onErrorCaptured,
  onScopeDispose,
  shallowRef,
  toRaw,
  type Component,
  type VNode,
} from 'vue';
import { fallbackFor } from '../navigation/index.js';
import { logError } from '../support/errors.js';
import { describeStartFailure, retry, type ErrorViewProps, type OutletView } from '../view/outlet.js';
import { useIsServer } from './context.js';
import { declaredProps } from './props.js';

/** Where Vue says that an error arose, in words or by its production code. A failed handler leaves the view standing. */
const WHILE_RENDERING = /^(?:setup function|render function|async component loader|created hook)$|-(?:0|1|13|c)$/;

interface Boundary {
  hasFailed(): boolean;
  /** The error view, if one is to be shown. */
  render(): VNode | undefined;
}

/** Has the error view take the place of a view that throws, until the next navigation, which a retry is. */
export function useBoundary({ kind, route, component, error }: OutletView): Boundary {
  const { config } = getCurrentInstance()!.appContext;
  const initial = kind === 'error' ? { component, error } : undefined;
  const failure = shallowRef(initial);
  let rendered = initial;

  onScopeDispose(route.changes.listen(() => (failure.value = initial)));

  // A server renders once, so there the error must reach whoever sets the status.
  if (!useIsServer()) {
    onErrorCaptured((thrown, source, info) => {
      if (!WHILE_RENDERING.test(info)) return true;
      // After a failed setup the render fails too, which is only its consequence.
      if (failure.value === rendered) {
        const next = rendered ? undefined : fallbackFor(route.core, route.snapshot, 'errorComponent');
        failure.value = { component: next, error: thrown };
      }
      // The views above must not fail with it, but the app must still hear of it.
      if (config.errorHandler) config.errorHandler(thrown, source, info);
      else logError(thrown);
      return false;
    });
  }

  return {
    hasFailed: () => failure.value !== undefined,
    render() {
      rendered = failure.value;
      return rendered && renderError(rendered.component, { error: rendered.error, retry: () => retry(route) });
    },
  };
}

function renderError(component: unknown, props: ErrorViewProps): VNode {
  if (component === undefined) {
    const button = h('button', { type: 'button', onClick: props.retry }, 'Try again');
    return h('p', { role: 'alert' }, [`${describeStartFailure(props.error)} `, button]);
  }
  const declared = declaredProps(component);
  // A function that declares no props is handed everything, and lets none of it fall through.
  const takesAll = typeof component === 'function' && !declared.length;
  const given = Object.entries(props).filter(([name]) => takesAll || declared.includes(name));
  return h(toRaw(component) as Component, Object.fromEntries(given));
}
