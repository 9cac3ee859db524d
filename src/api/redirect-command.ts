import type { UrlTree } from '../url/tree.js';
import type { BehaviorExtras } from './router.js';

/** A redirect with extras. A guard or a resolver may return it or throw it. */
export class RedirectCommand {
  readonly redirectTo: UrlTree;
  readonly navigationBehaviorOptions: BehaviorExtras | undefined;

  constructor(redirectTo: UrlTree, navigationBehaviorOptions?: BehaviorExtras) {
    this.redirectTo = redirectTo;
    this.navigationBehaviorOptions = navigationBehaviorOptions;
  }
}
