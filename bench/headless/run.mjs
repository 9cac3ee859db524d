import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle, median, printTable } from '../support.mjs';

const ROUTERS = {
  espalier: 'Espalier',
  angular: 'Angular',
  'vue-router': 'Vue Router',
  tanstack: 'TanStack',
  'tanstack-server': 'TanStack, server',
  'react-router': 'React Router',
};
const SIZES = [100, 1000, 10_000];
const MEASURES = {
  navigation: 'Whole navigation, µs',
  cold: 'First 500 navigations, µs each',
  matching: 'Matching, µs',
  href: 'Building an href, µs',
  setUp: 'Set-up and first page, ms',
  heap: 'Heap after the first page, kB',
  fullHeap: 'Heap after every section, kB',
};

const outdir = resolve('node_modules/.cache/bench');

export async function runHeadless({ rounds, only }) {
  const routers = Object.keys(ROUTERS).filter((name) => !only || only.includes(name));
  for (const name of routers) {
    await bundle({
      entryPoints: [`bench/headless/routers/${name}.mjs`],
      outfile: `${outdir}/${name}.mjs`,
      platform: name.endsWith('-server') ? 'node' : 'browser',
      external: ['xhr2'],
    });
  }

  // Rounds are interleaved, so that a slow minute on the machine hits every router alike.
  const results = [];
  for (let round = 0; round < rounds; round++) {
    for (const size of SIZES) {
      for (const router of routers) results.push({ router, size, ...measure(router, size) });
    }
  }

  for (const [key, title] of Object.entries(MEASURES)) {
    const cell = (router, size) =>
      median(results.filter((result) => result.router === router && result.size === size).map((result) => result[key]));
    printTable([
      [title, ...routers.map((router) => ROUTERS[router])],
      ...SIZES.map((size) => [
        `${size.toLocaleString('en')} routes`,
        ...routers.map((name) => cell(name, size) || '–'),
      ]),
    ]);
  }
}

function measure(router, size) {
  const flags = ['--expose-gc', 'bench/headless/measure.mjs', pathToFileURL(`${outdir}/${router}.mjs`), size];
  return JSON.parse(execFileSync(process.execPath, flags.map(String), { stdio: ['ignore', 'pipe', 'inherit'] }));
}
