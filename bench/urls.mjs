// Shows how the time of a navigation grows with the length of an awkward URL, up to the limits.
import { createRouter, memoryHistory } from 'espalier';
import { median, printTable } from './support.mjs';

const repeat = (text, length) => text.repeat(length / text.length);

const SHAPES = {
  'long segments': (length) => repeat(`/${'a'.repeat(99)}`, length),
  'one repeated query key': (length) => `/a?${repeat('k=v&', length)}`,
  'matrix params': (length) => `/a${Array.from({ length: length / 10 }, (_, key) => `;k${1e5 + key}=v`).join('')}`,
  escapes: (length) => `/${repeat('%C3%A9', length)}`,
  'stray %': (length) => `/${repeat('%', length / 3)}`,
  'unclosed parentheses': (length) => `/${repeat('(', length / 3)}`,
  'params in one segment': (length) => `/file/${repeat('a.', length)}`,
  'stacked rest params': (length) => `/rest${repeat(`/${'a'.repeat(99)}`, length)}`,
};
const LENGTHS = [900, 9000, 90_000];
const RUNS = 15;

const routes = [{ path: 'file/{:name}.{:part}.{:type}!' }, { path: 'rest/:a*/:b*/:c*/end' }, { path: '**' }];

export async function runUrls() {
  const rows = [['Navigation, ms', ...LENGTHS.map((length) => `${length.toLocaleString('en')} characters`)]];
  for (const [title, urlOf] of Object.entries(SHAPES)) {
    const row = [title];
    for (const length of LENGTHS) row.push(await timeOf(urlOf(length)));
    rows.push(row);
  }
  printTable(rows);
}

async function timeOf(url) {
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const router = createRouter({ routes, history: memoryHistory() });
    const start = performance.now();
    await router.navigateByUrl(url);
    times.push(performance.now() - start);
    if (router.state.root.firstChild.routeConfig.path !== '**') throw new Error(`${url} reached the wrong route`);
  }
  return median(times);
}
