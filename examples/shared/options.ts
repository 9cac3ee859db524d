import { omitQueryDefaults, outletsInQuery } from 'espalier';
import { focusManagement, preloading, scrollRestoration } from 'espalier/browser';
import { dataCache } from 'espalier/data';

/** The router's options that both apps have, on a server too. */
export const sharedOptions = {
  plugins: [
    dataCache(),
    preloading({ data: true }),
    omitQueryDefaults(),
    // The guide is at ?guide=fan. The notes are not listed, so they are at (side:notes).
    outletsInQuery(['guide']),
    scrollRestoration(),
    focusManagement(),
  ],
  formatTitle: (title: string | undefined) => (title ? `${title} · Orchard` : 'Orchard'),
  // Until then the old page stays, and the clicked link shows that it is on its way.
  pendingDelay: 800,
};
