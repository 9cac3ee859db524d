export { provideOutletsInQuery } from './provider.js';
