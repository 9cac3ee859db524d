export { provideKeepAlive } from './keep-alive.js';
export { injectLink, type LinkFn } from './link.js';
export { provideOutletsInQuery } from './outlets/provider.js';
export { injectAllParams } from './params.js';
export { withPatterns } from './patterns/wrap.js';
export { provideScrollRestoration } from './scroll/provider.js';
export { provideForgivingUrls } from './serializer.js';

// An app can augment `Register` only if its program imports the module that declares it. This export does that.
export type { Register } from '../index.js';
