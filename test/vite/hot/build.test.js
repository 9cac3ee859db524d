import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { runCommand } from '../../../src/cli/commands.js';
import { createCheck } from '../../../src/vite/findings/check.js';
import { createProject } from './project.js';

const MAIN = `import { browserHistory, createRouter } from 'espalier';
const router = createRouter({ history: browserHistory(), routes: [{ path: 'a', component: () => document.body }] });
router.navigate('/b');`;

let project;
beforeAll(async () => {
  project = await createProject({
    'src/main.js': MAIN,
  });
});
afterAll(() => project.close());

const buildWith = (options) =>
  build({ ...project.config(options), logLevel: 'silent', build: { rollupOptions: { external: ['espalier'] } } });

test('a build prints the findings, fails on them only if asked to, and has no code for development', async () => {
  await buildWith();
  expect(project.log.join('\n')).toContain('src/main.js:3  error  dead-link');
  const assets = join(project.root, 'dist/assets');
  const built = [join(assets, readdirSync(assets)[0]), join(assets, '../index.html')];
  expect(built.map((file) => readFileSync(file, 'utf8')).join()).not.toMatch(/[_@]espalier/);

  await expect(buildWith({ check: { failOn: 'error' } })).rejects.toThrow(/src\/main\.js:3[^]*fails on 1 error/);
  expect(() => project.config({ check: { failOn: true } })).toThrow('check.failOn is true');
});

test('a check that keeps its parsed files finds what the command finds', () => {
  const check = createCheck(project.root);
  const command = () => JSON.parse(runCommand({ command: 'check', target: project.root, format: 'json' }).lines[0]);
  for (const [file, text, rules] of [
    ['src/other.jsx', `router.navigate('/c');`, ['dead-link', 'dead-link']],
    ['src/other.jsx', `// espalier-ignore\nrouter.navigate('/c');`, ['dead-link']],
    ['src/paths.js', `export const path = '/a';`, ['dead-link']],
    ['src/other.jsx', `import { path } from './paths.js';\nrouter.navigate(path);`, ['dead-link']],
    ['src/paths.js', `export const path = '/d';`, ['dead-link', 'dead-link']],
    ['src/main.js', MAIN.replace(`'a'`, `'d'`), ['dead-link']],
    ['src/main.js', MAIN.replace(`'a'`, `'b'`), ['dead-link']],
    ['src/main.js', MAIN, ['dead-link', 'dead-link']],
    ['src/other.jsx', `router.navigate('/c'`, ['dead-link', 'unreadable-file']],
  ]) {
    project.write(file, text);
    const { reports } = check();
    expect(reports.map(({ rule }) => rule)).toEqual(rules);
    expect(reports).toEqual(command());
  }
});

test('an app that cannot be checked builds, unless the build is to fail on findings', async () => {
  project.write('src/main.js', 'console.log(1);');
  project.write('src/other.jsx', '');
  await buildWith();
  expect(project.log.join('\n')).toContain('were not checked. No router was found');
  await expect(buildWith({ check: { failOn: 'error' } })).rejects.toThrow('were not checked');
});
