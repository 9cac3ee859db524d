import type { LooseTarget, ObjectTarget } from '../api/target.js';

/** Before `{ outlets }`, these commands only say at which level the outlets are. */
const NO_MOVE: readonly unknown[] = ['', '/', '.', './'];

/** Whether the target closes outlets and adds nothing to the URL, as `{ outlets: { side: null } }` does. */
export function onlyClosesOutlets(target: LooseTarget): boolean {
  const change: unknown = Array.isArray(target) ? target.find((command) => !NO_MOVE.includes(command)) : target;
  const { to, params, queryParams, fragment, outlets } = Object(change) as ObjectTarget;
  if (!outlets || to !== undefined || fragment) return false;
  return [params, queryParams, outlets].every((part) => Object.values({ ...part }).every(isNothing));
}

/** An empty path, as a string or as commands, closes an outlet just as null does. */
function isNothing(value: unknown): boolean {
  return ((value ?? '') as { length?: number }).length === 0;
}
