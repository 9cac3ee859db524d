// node bench/findings.mjs [react] [vue], after `npm run build`. In an app of 1,000 files, it times the start of Vite's
// server with and without the plug-in, and the way from a save to its finding in the terminal.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLogger, createServer } from 'vite';
import { median, printTable } from './support.mjs';

const SECTIONS = 40;
const PAGES = 24;
const SAVES = 5;

const range = (length) => [...Array(length).keys()];
const rows = (write) => range(20).map(write).join('\n');
const logic = rows((n) => `const total${n} = (items: number[]) => items.filter((item) => item > ${n}).length;`);

const KINDS = {
  react: {
    ending: 'tsx',
    page: (link) => `import { Link } from 'espalier/react';\n${logic}\nexport default function Page() {\nreturn <main>
${rows((n) => `<p className="row"><b>Row ${n}</b> {total${n}([1, 2])}</p>`)}\n<Link to="${link}">Next</Link></main>;\n}`,
  },
  vue: {
    ending: 'vue',
    page: (
      link,
    ) => `<script setup lang="ts">\nimport { Link } from 'espalier/vue';\n${logic}\n</script>\n<template><main>
${rows((n) => `<p class="row"><b>Row ${n}</b> {{ total${n}([1, 2]) }}</p>`)}\n<Link to="${link}">Next</Link></main></template>`,
  },
};

/** 40 lazy tables with 24 pages each. */
function writeApp(root, { ending, page }) {
  for (const s of range(SECTIONS)) {
    mkdirSync(join(root, `src/s${s}`), { recursive: true });
    const routes = range(PAGES).map((p) => `{ path: 'p${p}/:id', loadComponent: () => import('./p${p}.${ending}') }`);
    writeFileSync(join(root, `src/s${s}/routes.ts`), `export default [${routes.join(',\n')}];`);
    for (const p of range(PAGES)) writeFileSync(join(root, `src/s${s}/p${p}.${ending}`), page(`/s${s}/p${p}/1`));
  }
  const sections = range(SECTIONS).map((s) => `{ path: 's${s}', loadChildren: () => import('./s${s}/routes.js') }`);
  writeFileSync(
    join(root, 'src/main.ts'),
    `import { browserHistory, createRouter } from 'espalier';
createRouter({ history: browserHistory(), routes: [${sections.join(',\n')}] }).start();`,
  );
}

/** The time on the clock, and that of the processor over all threads, which other programs do not add to. */
async function timed(work) {
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(cpu);
  return { clock: performance.now() - start, cpu: (user + system) / 1000 };
}

async function measure(name) {
  const root = mkdtempSync(join(tmpdir(), 'espalier-findings-'));
  const { ending, page } = KINDS[name];
  writeApp(root, KINDS[name]);
  let onWarning;
  let server;
  const start = async (plugins) => {
    const customLogger = { ...createLogger('silent'), warn: (text) => onWarning?.(text) };
    const optimizeDeps = { noDiscovery: true };
    server = await createServer({
      root,
      configFile: false,
      customLogger,
      optimizeDeps,
      plugins,
      server: { host: '127.0.0.1', port: 0 },
    });
    await server.listen();
  };
  const save = (link, file = `p0.${ending}`, text = page(link)) =>
    timed(
      () =>
        new Promise((resolve) => {
          onWarning = (warning) => warning.includes(link) && resolve();
          writeFileSync(join(root, 'src/s0', file), text);
        }),
    );

  const starts = { without: [], with: [] };
  for (const round of range(6)) {
    await server?.close();
    const kind = round % 2 ? 'with' : 'without';
    starts[kind].push(await timed(() => start(kind === 'with' ? [espalier()] : [])));
  }
  const first = await save('/first');
  const saves = [];
  for (const round of range(SAVES)) saves.push(await save(`/missing${round}`));
  const table = readFileSync(join(root, 'src/s0/routes.ts'), 'utf8');
  const tableSaves = [];
  for (const p of range(SAVES))
    tableSaves.push(await save(`/s0/p${p + 1}/1`, 'routes.ts', table.replace(`'p${p + 1}/`, `'moved/`)));
  await server.close();
  rmSync(root, { recursive: true });

  const row = (label, times) => [
    `${name}: ${label}`,
    ...['clock', 'cpu'].map((key) => median(times.map((time) => time[key]))),
  ];
  return [
    row('start without the plug-in', starts.without),
    row('start with it', starts.with),
    row('first check', [first]),
    row('save of a page to finding', saves),
    row('save of a table to finding', tableSaves),
  ];
}

const { espalier } = await import('../dist/vite/index.js');
const results = [];
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(KINDS))
  results.push(...(await measure(name)));
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}, load ${loadavg()[0]}\n`);
printTable([['Median, in ms', 'clock', 'processor'], ...results]);
