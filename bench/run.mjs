// npm run bench -- [waiting] [headless] [page] [urls] [requests] [--rounds 5] [--only espalier,vue-router]. docs/benchmarks.md has the method.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { runHeadless } from './headless/run.mjs';
import { runPage } from './page/run.mjs';
import { runRequests } from './requests.mjs';
import { runUrls } from './urls.mjs';
import { runWaiting } from './waiting/run.mjs';

const PARTS = { waiting: runWaiting, headless: runHeadless, page: runPage, urls: runUrls, requests: runRequests };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' }, only: { type: 'string' } },
});
const parts = positionals.length ? positionals : Object.keys(PARTS);
const rounds = Number(values.rounds);
if (!(rounds >= 1) || !parts.every((part) => Object.hasOwn(PARTS, part))) {
  console.error(
    'Usage: npm run bench -- [waiting] [headless] [page] [urls] [requests] [--rounds 5] [--only espalier,vue-router]',
  );
  process.exit(2);
}

console.log(
  `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}, median of ${rounds} rounds\n`,
);
for (const part of parts) await PARTS[part]({ rounds, only: values.only?.split(',') });
