import { createRouter, memoryHistory } from 'espalier';

const router = createRouter({ routes: [{ path: 'users' }], history: memoryHistory() });
router.navigate({ to: '/users' });
// error: /usres
router.navigate({ to: '/usres' });
