export { createTestRouter } from './test-router.js';

export type { TestRouterOptions } from './test-router.js';
