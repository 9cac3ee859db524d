import { expect } from 'vitest';
import { shown } from './support.js';

/** Takes `{ selector: top }`. The window is `html`. */
export async function scroll(page, tops) {
  for (const [selector, top] of Object.entries(tops))
    await shown(page, selector).evaluate((element, to) => element.scrollTo({ top: to, behavior: 'instant' }), top);
}

export function expectTops(page, tops) {
  const read = async (selector) => [selector, await shown(page, selector).evaluate((element) => element.scrollTop)];
  return expect.poll(async () => Object.fromEntries(await Promise.all(Object.keys(tops).map(read)))).toEqual(tops);
}

export const expectAtTop = (page, selector) =>
  expect.poll(async () => Math.abs((await shown(page, selector).boundingBox()).y)).toBeLessThan(1);
