import type { Command } from '../url/commands.js';
import type { UrlTree } from '../url/tree.js';
import type { QueryInput, QueryParamsHandling } from '../url/values.js';

/** Params as a link gives them. Null and undefined leave an optional param out. */
export type ParamsInput = Readonly<Record<string, unknown>>;

/** What to show in an outlet, as a path below the route that has it. Null closes it. */
export type OutletTarget =
  | null
  | string
  | readonly Command[]
  | { readonly to: string; readonly params?: ParamsInput; readonly outlets?: OutletTargets };

export type OutletTargets = Readonly<Record<string, OutletTarget | undefined>>;

/** With `to`, a new page. Without it, the present URL with only the named things changed. */
export interface ObjectTarget {
  /** A route's full path, as the table spells it. */
  readonly to?: string | undefined;
  /** In place of `to`: the name of the route to check the other keys against. It does not change the URL. */
  readonly from?: string | undefined;
  readonly params?: ParamsInput;
  readonly queryParams?: QueryInput;
  readonly fragment?: string | null;
  readonly outlets?: OutletTargets;
}

/** An address for the browser: another site, `mailto:` or `tel:`. One that would run as code is refused. */
export interface HrefTarget {
  readonly href: string;
}

/** Where a link or a navigation leads, before it is checked against a table. */
export type LooseTarget = string | readonly Command[] | ObjectTarget | UrlTree;

export interface TargetOptions {
  readonly queryParams?: QueryInput | null | undefined;
  readonly queryParamsHandling?: QueryParamsHandling | null | undefined;
  readonly fragment?: string | null | undefined;
  readonly preserveFragment?: boolean | undefined;
}
