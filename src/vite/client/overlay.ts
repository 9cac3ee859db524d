// Shares Vite's overlay between Vite's own errors, a hot update that has failed, and findings, in that order.

import type { ErrorPayload } from 'vite';
import { channel } from './channel.js';

export type Notice = ErrorPayload['err'];
type Overlay = HTMLElement & { close(): void };

const TAG = 'vite-error-overlay';

let failure: Notice | undefined;
let findings: Notice | undefined;
let shown: { readonly notice: Notice; readonly overlay: Overlay } | undefined;
let dismissed: Notice | undefined;

export function showFailure(notice: Notice | undefined): void {
  failure = notice;
  refresh();
}

export function showFindings(notice: Notice | undefined): void {
  if (JSON.stringify(notice) !== JSON.stringify(findings)) findings = notice;
  refresh();
}

function hide(): void {
  if (shown && !shown.overlay.isConnected) dismissed = shown.notice;
  shown?.overlay.close();
  shown = undefined;
}

function refresh(): void {
  const notice = failure ?? findings;
  if (notice === shown?.notice) return;
  hide();
  if (!notice || notice === dismissed || document.querySelector(TAG)) return;
  const ViteOverlay = customElements.get(TAG) as new (notice: Notice) => Overlay;
  shown = { notice, overlay: document.body.appendChild(new ViteOverlay(notice)) };
}

// Vite takes an overlay at its first update for a page that has failed to start, and reloads it.
channel.on('vite:beforeUpdate', hide);
channel.on('vite:error', hide);
channel.on('vite:afterUpdate', refresh);
