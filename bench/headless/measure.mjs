// Measures one router at one size of table. It runs in a process of its own, so that no router warms another's code.
import { setImmediate as nextTask } from 'node:timers/promises';
import { median } from '../support.mjs';
import { sectionsOf, visitsTo } from '../table.mjs';

const [bundleUrl, routeCount] = process.argv.slice(2);
const { open } = await import(bundleUrl);
const sections = sectionsOf(Number(routeCount));
const visits = visitsTo(sections);

const WARM_UP_MS = 500;
const MEASURE_MS = 700;
const BATCH_MS = 20;
const COLD_NAVIGATIONS = 500;

function check(reached, visit) {
  if (reached.route !== visit.route || reached.id !== visit.params.id) {
    throw new Error(`${visit.url} reached ${JSON.stringify(reached)}, not ${visit.route}`);
  }
}

/** Microseconds for one call of `step`: the median of batches, each long enough to hold its share of garbage collection. */
async function timeEach(app, step) {
  const batches = [];
  const began = performance.now();
  for (let size = 1; performance.now() - began < WARM_UP_MS + MEASURE_MS || batches.length < 3;) {
    const batch = Array.from({ length: size }, () => visits.next().value).map(app.prepare ?? ((visit) => visit));
    const start = performance.now();
    for (const visit of batch) {
      const waiting = step(visit);
      if (waiting) await waiting;
    }
    const elapsed = performance.now() - start;
    if (start - began > WARM_UP_MS) batches.push((elapsed * 1000) / size);
    if (elapsed < BATCH_MS) size *= 2;
    await nextTask();
  }
  return median(batches);
}

async function heapUsed() {
  await nextTask();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

// A first, tiny router takes the cost of compiling the code, which does not depend on the table.
await open(sectionsOf(10), '/section0/list');

const first = visits.next().value;
const emptyHeap = await heapUsed();
const start = performance.now();
const app = await open(sections, first.url);
const setUp = performance.now() - start;
check(app.shown(), first);
const heap = (await heapUsed()) - emptyHeap;

// Before the engine has optimised anything, as in most visits to a real app.
const coldStart = performance.now();
for (let count = 0; count < COLD_NAVIGATIONS; count++) await app.navigate(visits.next().value);
const cold = ((performance.now() - coldStart) * 1000) / COLD_NAVIGATIONS;

// A router that indexes on demand has paid in full only when it has seen every section.
for (const section of sections) await app.navigate({ url: `/${section}/list` });
const fullHeap = (await heapUsed()) - emptyHeap;

let last;
const navigation = await timeEach(app, (visit) => {
  if (last) check(app.shown(), last);
  return app.navigate((last = visit));
});
const matching =
  app.match &&
  (await timeEach(app, (visit) => {
    const found = app.match(visit);
    if (found instanceof Promise) return found.then((result) => check(app.matched(result), visit));
    return check(app.matched(found), visit);
  }));
const href = await timeEach(app, (visit) => {
  const written = app.href(visit);
  if (written !== visit.url) throw new Error(`The href of ${visit.url} is ${written}`);
});

console.log(JSON.stringify({ setUp, heap: heap / 1000, fullHeap: fullHeap / 1000, navigation, cold, matching, href }));
// Some routers leave timers behind.
process.exit();
