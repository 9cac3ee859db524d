// Type-checks one generated app in Espalier and in TanStack Router, and prints a table.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { writeFiles } from '../../test/support/markdown.js';
import { espalierApp, planApp, tanstackApp } from './app.mjs';

const { values: options } = parseArgs({
  options: {
    routes: { type: 'string', default: '1000' },
    runs: { type: 'string', default: '3' },
    compiler: { type: 'string', multiple: true, default: ['typescript-5', 'typescript', 'typescript-7'] },
  },
});

const compilerOptions = {
  target: 'ES2022',
  lib: ['ES2023', 'DOM'],
  module: 'Preserve',
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

const routes = planApp(Number(options.routes));
const apps = [
  ['Espalier', espalierApp(routes)],
  ['Espalier, `satisfies Target`', espalierApp(routes, (target) => `console.log(${target} satisfies Target)`)],
  ['TanStack Router', tanstackApp(routes)],
].map(([name, files], index) => {
  const folder = `.cache/bench-types/${index}`;
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, { ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  return { name, folder };
});

/** CPU time, as the shell's `times` gives it for its children, depends far less on other load than the clock does. */
function measure(compiler, folder) {
  const tsc = [process.execPath, `node_modules/${compiler}/bin/tsc`, '-p', folder, '--extendedDiagnostics'];
  const { status, stdout, stderr } = spawnSync('sh', ['-c', '"$@" && times', 'sh', ...tsc], { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${folder} does not compile on ${compiler}:\n${(stdout + stderr).slice(0, 2000)}`);
  const [user, system] = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2).map(([, m, s]) => m * 60 + Number(s));
  return { seconds: user + system, instantiations: Number(/^Instantiations:\s+(\d+)/m.exec(stdout)[1]) };
}

const versionOf = (name) => JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version;

const depth = Math.max(...routes.map((route) => route.chain.length));
console.log(
  `${routes.length} routes and links, ${depth} levels; TanStack Router ${versionOf('@tanstack/react-router')}`,
);
console.log(`${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}, Node ${process.versions.node}\n`);
console.log(`| TypeScript | Router | CPU seconds: median (range) of ${options.runs} | Instantiations |`);
console.log('| --- | --- | --- | --- |');
for (const compiler of options.compiler) {
  // The apps take turns, so that a change of load falls on all of them.
  const rounds = Array.from({ length: Number(options.runs) }, () =>
    apps.map(({ folder }) => measure(compiler, folder)),
  );
  for (const [index, { name }] of apps.entries()) {
    const seconds = rounds.map((round) => round[index].seconds).toSorted((a, b) => a - b);
    const [median, least, most] = [seconds[seconds.length >> 1], seconds[0], seconds.at(-1)].map((s) => s.toFixed(1));
    const instantiations = rounds[0][index].instantiations.toLocaleString('en');
    console.log(`| ${versionOf(compiler)} | ${name} | ${median} (${least}–${most}) | ${instantiations} |`);
  }
}
