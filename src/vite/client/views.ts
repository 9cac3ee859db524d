// A module that runs again makes all its functions anew. This tells which of them still stand for the same view.

interface Origin {
  /** A hash of its source, and of the declarations that it uses. */
  readonly source: string;
  /** Gives what it uses from outside those. */
  readonly uses: () => readonly unknown[];
}

interface Traits {
  /** Vue's plug-in gives every version of a component the same one. */
  readonly __hmrId?: string;
  readonly routeInputs?: readonly string[];
}

const origins = new WeakMap<object, Origin>();
const families = new WeakMap<object, string>();
let refreshReact: (() => void) | undefined;

const isObject = (value: unknown): value is Traits => Object(value) === value;

/** Wraps each view and matcher that is written in a table's own module. */
export function noteOrigin<T>(source: string, uses: Origin['uses'], view: T): T {
  if (isObject(view) && !origins.has(view)) origins.set(view, { source, uses });
  return view;
}

/** Told of the components that React's Fast Refresh updates in place, each by a name that lasts. */
export function noteFamilies(components: Record<string, unknown>, refresh: () => void): void {
  for (const [name, component] of Object.entries(components)) if (isObject(component)) families.set(component, name);
  refreshReact = refresh;
}

/** Fast Refresh leaves a module that also exports a table or a resolver to its importers, and renders nothing anew. */
export function refreshComponents(): void {
  refreshReact?.();
}

export function isSameView(before: unknown, after: unknown): boolean {
  if (Object.is(before, after)) return true;
  if (!isObject(before) || !isObject(after) || String(before.routeInputs) !== String(after.routeInputs)) return false;
  const family = familyOf(before);
  return (family !== undefined && family === familyOf(after)) || hasSameOrigin(before, after);
}

function familyOf(view: Traits): string | undefined {
  // oxlint-disable-next-line no-underscore-dangle
  return families.get(view) ?? view.__hmrId;
}

function hasSameOrigin(before: object, after: object): boolean {
  const [old, next] = [origins.get(before), origins.get(after)];
  if (!old || old.source !== next?.source || lazyImportsOf(before) !== lazyImportsOf(after)) return false;
  try {
    const used = next.uses();
    return old.uses().every((value, index) => isSameView(value, used[index]));
  } catch {
    // Names are collected with no regard to blocks, so one may be out of scope.
    return false;
  }
}

/** Vite gives a module that has changed a new URL. */
function lazyImportsOf(view: object): string {
  return typeof view === 'function' ? String(String(view).match(/\bimport\(.*?\)/g)) : '';
}
