import type { LooseTarget, ObjectTarget } from '../api/target.js';

/** Before `{ outlets }`, these commands only say at which level the outlets are. */
const NO_MOVE: readonly unknown[] = ['', '.', '/'];

/** Whether the target closes outlets and does nothing else, as `{ outlets: { side: null } }` does. */
export function onlyClosesOutlets(target: LooseTarget): boolean {
  const change: unknown = Array.isArray(target) ? target.find((command) => !NO_MOVE.includes(command)) : target;
  const { to, params, queryParams, fragment, outlets } = Object(change) as ObjectTarget;
  if (!outlets || (to ?? params ?? queryParams ?? fragment) !== undefined) return false;
  const contents = Object.values(outlets);
  return contents.includes(null) && !contents.some(Boolean);
}
