// Vue calls `data`, `provide` and the factories of defaults with no error handling. If one throws, no hook hears of it,
// and the outlet is left half rendered for good. Here they are wrapped, so that in a view they fail as `setup` does.

import { callWithErrorHandling, ErrorCodes, getCurrentInstance, inject, type App, type InjectionKey } from 'vue';
import { declarationsOf } from './props.js';

/** Provided by a view that can show an error view in its place. */
export const HAS_BOUNDARY: InjectionKey<boolean> = /* @__PURE__ */ Symbol('espalier boundary');

const wrappers = /* @__PURE__ */ new WeakSet<object>();

function guard(owner: object, key: string, fallback: () => unknown): void {
  const original: unknown = Reflect.get(owner, key);
  if (typeof original !== 'function' || wrappers.has(original)) return;
  function guarded(this: unknown, ...args: unknown[]): unknown {
    const call = (): unknown => Reflect.apply(original as () => unknown, this, args);
    const instance = getCurrentInstance();
    if (!instance || !inject(HAS_BOUNDARY, false)) return call();
    const [result] = callWithErrorHandling(() => [call()], instance, ErrorCodes.SETUP_FUNCTION) ?? [fallback()];
    return result;
  }
  wrappers.add(guarded);
  Reflect.set(owner, key, guarded);
}

/** `declared` is a `props` or an `inject` option. */
function guardDefaults(declared: object | undefined): void {
  for (const each of Object.values(declared ?? {}) as ({ type?: unknown } | null)[]) {
    // The default of a prop that is a function is no factory.
    if (each && typeof each === 'object' && each.type !== Function) guard(each, 'default', () => undefined);
  }
}

/** Props are set before any hook runs, so this must be called before `component` is first rendered. */
export function guardProps(component: unknown): void {
  declarationsOf(component).forEach(guardDefaults);
}

export function guardOptions(app: App): void {
  // `app.mixin` would warn in a build without the Options API, where this does nothing and need not.
  app._context.mixins.push({
    beforeCreate() {
      // With a global mixin, these options are the app's own copy.
      const options = this.$options;
      for (const key of ['data', 'provide']) guard(options, key, () => ({}));
      guardDefaults(options.inject);
    },
  });
}
