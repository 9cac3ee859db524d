// Random folders beside a model that knows nothing of layouts: the page whose names fit a URL most exactly must win.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrangeTable } from '../../src/cli/pages/arrange.js';
import { collectPages } from '../../src/cli/pages/collect.js';
import { Problems } from '../../src/cli/pages/problem.js';
import { check } from '../support/properties.js';
import { routerAt } from '../support/router.js';
import { labelsOf } from './support.js';

const URLS = ['', 'a', 'x', 'a/a', 'a/b', 'a/x', 'x/a', 'x/x', 'a/a/a', 'a/x/b', 'x/x/x'];

const file = fc
  .tuple(
    fc.array(fc.constantFrom('a', 'b', '[p]', '(g)', '(h)'), { maxLength: 2 }),
    fc.constantFrom('index', 'a', 'b', '[p]', '[[p]]', '[...p]', '[[...p]]', '_layout', '_layout', '_layout'),
  )
  .map(([folders, name]) => [...folders, name].map((each, depth) => each.replace('p', `p${depth}`)).join('/'));

function folderOf(files, above = '') {
  const names = files.filter((name) => name.startsWith(above)).map((name) => name.slice(above.length).split('/'));
  const entryOf = (name) => ({ file: above + name, keys: [] });
  const own = names.filter(({ length }) => length === 1).flat();
  const folders = new Set(names.filter(({ length }) => length > 1).map(([name]) => name));
  return {
    layout: own.includes('_layout') ? entryOf('_layout') : undefined,
    pages: own.filter((name) => name !== '_layout').map((name) => [name, entryOf(name)]),
    folders: [...folders].map((name) => [name, folderOf(files, `${above}${name}/`)]),
  };
}

const routeOf = ({ path, entry, children, needsChild }) => ({
  path,
  component: entry?.file,
  ...(children?.length && { children: children.map(routeOf) }),
  ...(needsChild && { canMatch: [(_route, segments, { url }) => segments.length > url.length] }),
});

/** A letter for each segment that is taken, the earlier the more exact. Nothing if the file does not fit. */
function fitOf(path, url) {
  const segments = url.split('/').filter(Boolean);
  let fit = '';
  for (const name of path.split('/').filter((each) => !/^(?:\(|index|_layout)/.test(each))) {
    if (!segments.length && name.startsWith('[[')) return fit;
    if (!segments.length || (!name.startsWith('[') && name !== segments[0])) return undefined;
    if (name.includes('...')) return `${fit}c`;
    fit += name.startsWith('[') ? 'b' : 'a';
    segments.shift();
  }
  return segments.length ? undefined : fit;
}

test('the most exact page wins, inside all its layouts', async () => {
  let compared = 0;
  const property = fc.asyncProperty(fc.uniqueArray(file, { minLength: 3, maxLength: 10 }), async (files) => {
    const problems = new Problems((name) => name);
    const { pages, outlets } = collectPages(folderOf(files), problems);
    const routes = arrangeTable(pages, outlets, problems).map(routeOf);
    fc.pre(!problems.hasErrors);

    for (const url of URLS) {
      const fitting = files.filter((name) => !name.endsWith('_layout') && fitOf(name, url) !== undefined);
      const [best] = fitting.sort((a, b) => fitOf(a, url).localeCompare(fitOf(b, url)));
      // A layout that fits more exactly than any page may show by itself.
      if (!best || files.some((name) => fitOf(name, url) < fitOf(best, url))) continue;
      const layouts = files.filter((name) => name.endsWith('_layout') && best.startsWith(name.slice(0, -7)));
      const expected = [...layouts.sort((a, b) => a.length - b.length), best].join(' > ');
      expect([url, labelsOf(await routerAt(`/${url}`, routes))]).toEqual([url, expected]);
      compared++;
    }
  });
  await check(property, 300);
  expect(compared).toBeGreaterThan(1000);
});
