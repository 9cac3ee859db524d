// Leaving the app for an address that the browser loads.

import { ownsWindow } from '../history/history.js';
import { readAddress } from '../support/address.js';
import { routerError } from '../support/errors.js';
import type { Core } from './core.js';

/**
 * WebKit gives up loading a document when the history is written, so a navigation under way must not commit meanwhile.
 * One that has already moved the address is left alone, as undoing that would end the load too.
 */
export function yieldToBrowser({ navigation, hasNavigated, options }: Core, href: string): void {
  const hasMoved = !hasNavigated || navigation?.trigger === 'popstate' || options.urlUpdateStrategy === 'eager';
  const loadsDocument = readAddress(href, location.href)?.protocol.startsWith('http');
  if (loadsDocument && !hasMoved && ownsWindow(options.history)) navigation?.abort();
}

export function leaveFor(core: Core, href: string, replaces: boolean | undefined): void {
  if (typeof location === 'undefined') throw routerError('invalid-target', 'an `href` on a server');
  yieldToBrowser(core, href);
  location[replaces ? 'replace' : 'assign'](href);
}
