import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { main } from '../../src/cli/main.js';
import { writeFiles } from '../support/markdown.js';

/** A folder with these files, for the length of one test. */
export function folderOf(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'espalier-cli-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

export async function run(args, { env = {}, isTTY = false } = {}) {
  const result = { stdout: '', stderr: '' };
  const stream = (name) => ({ isTTY, write: (text) => (result[name] += text) });
  result.status = await main(args, { stdout: stream('stdout'), stderr: stream('stderr'), env });
  return result;
}

export async function json(...args) {
  const { stdout, stderr } = await run([...args, '--json']);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}

export const NG = `import { Component, NgModule, importProvidersFrom, inject, makeEnvironmentProviders } from '@angular/core'; import { ActivatedRoute, provideRouter, Router, RouterModule, ROUTES } from '@angular/router'; import { bootstrapApplication, platformBrowser } from '@angular/platform-browser';`;

/** A standalone app whose src/routes.ts is this code. */
export const angularApp = (routes, files = {}) => ({
  'src/main.ts': `${NG} import { routes } from './routes'; import { App } from './app';
    bootstrapApplication(App, { providers: [provideRouter(routes)] });`,
  'src/app.ts': 'export class App {}',
  'src/routes.ts': routes,
  ...files,
});

export const espalierApp = (routes, files = {}) => ({
  'src/main.ts': `import { createRouter } from 'espalier'; import { routes } from './routes'; import './app';
    export const router = createRouter({ routes });`,
  'src/app.ts': '',
  'src/routes.ts': routes,
  ...files,
});

/** Each route's path, with "?" if it is conditional and "!" if something about it is unknown. */
export async function pathsOf(files, inside = '') {
  const routes = await json('routes', join(folderOf(files), inside));
  return routes.map(
    ({ path, conditional, unknown }) => path + (conditional ? '?' : '') + (Object.keys(unknown).length ? '!' : ''),
  );
}

export async function findingsOf(files, inside = '') {
  const findings = await json('check', join(folderOf(files), inside));
  return findings.map(({ severity, rule, file, line }) => `${severity} ${rule} ${file}:${line}`);
}
