import { createRouter, memoryHistory } from 'espalier';
import { inspector } from 'espalier/inspector';
import { expect, test } from 'vitest';

test('does nothing on a server, and refuses a wrong limit', async () => {
  const routes = [{ path: '', component: 'Home' }];
  expect(await createRouter({ routes, history: memoryHistory('/'), plugins: [inspector()] }).start()).toBe(true);
  expect(() => inspector({ limit: 0 })).toThrow('`limit` must be a whole number');
});
