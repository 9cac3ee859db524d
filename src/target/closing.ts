import type { LooseTarget, ObjectTarget, OutletTarget, TargetOptions } from '../api/target.js';

/** Before `{ outlets }`, these commands only say at which level the outlets are. */
const NO_MOVE: readonly unknown[] = ['', '/', '.', './'];

/** Whether the target closes outlets and adds nothing to the URL, as `{ outlets: { side: null } }` does. */
export function onlyClosesOutlets(target: LooseTarget, extras?: TargetOptions): boolean {
  const change: unknown = Array.isArray(target) ? target.find((command) => !NO_MOVE.includes(command)) : target;
  const { to, params, queryParams, fragment, outlets } = Object(change) as ObjectTarget;
  if (!outlets || to !== undefined || fragment) return false;
  const values = Object.values({ ...params, ...queryParams, ...extras?.queryParams }).flat();
  const addsValue = values.some((value) => value !== null && value !== undefined);
  return !addsValue && !Object.values(outlets).some(opens);
}

/** An empty path, as a string or as commands, closes an outlet just as null does. */
function opens(content: OutletTarget | undefined): boolean {
  return !!content && (content as { length?: number }).length !== 0;
}
