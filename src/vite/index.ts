import type { Plugin } from 'vite';

export interface EspalierOptions {}

/** Puts the app's route tree, as read from its source, to work in the build and in the development server. */
export function espalier(_options: EspalierOptions = {}): Plugin[] {
  return [];
}
