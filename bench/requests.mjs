// What a server pays the router for one request, by the size of the table.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createRouter } from 'espalier';
import { loadPage, requestHistory } from 'espalier/ssr';
import { median, printTable } from './support.mjs';
import { CHILDREN, sectionsOf, visitsTo } from './table.mjs';

const SIZES = [100, 1000, 10_000];
const [BATCHES, BATCH_SIZE] = [40, 500];
const thisFile = fileURLToPath(import.meta.url);

export function runRequests({ rounds }) {
  const env = { ...process.env, NODE_ENV: 'production' };
  const measureApart = (size) => Number(execFileSync(process.execPath, [thisFile, String(size)], { env }));
  const rows = SIZES.map((size) => [
    `${size.toLocaleString('en')} routes`,
    median(Array.from({ length: rounds }, () => measureApart(size))),
  ]);
  printTable([['Table', 'One request, µs'], ...rows]);
}

async function measure(routeCount) {
  const sections = sectionsOf(routeCount);
  const routes = sections.map((path) => ({
    path,
    children: CHILDREN.map((child) => ({ path: child, component: child })),
  }));
  const visits = visitsTo(sections);
  const batches = [];
  while (batches.length < BATCHES) {
    const start = performance.now();
    for (let count = 0; count < BATCH_SIZE; count++) {
      const { url } = visits.next().value;
      const { status } = await loadPage(createRouter({ routes, history: requestHistory(url) }));
      if (status !== 200) throw new Error(`${url} gave ${status}`);
    }
    batches.push(((performance.now() - start) * 1000) / BATCH_SIZE);
  }
  // The first half warms up.
  return median(batches.slice(BATCHES / 2));
}

if (process.argv[1] === thisFile) console.log(await measure(Number(process.argv[2])));
