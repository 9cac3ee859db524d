// Compiles src/ to dist/, file for file, so that an app's bundler can drop what the app does not import.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';

// By path: the type tests install other versions of TypeScript, and each claims the name "tsc".
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const flags = process.argv.slice(2);

if (!flags.includes('--noEmit')) rmSync('dist', { recursive: true, force: true });
// Only the command line may see Node's types.
for (const project of ['.', 'src/cli']) {
  const { status } = spawnSync(process.execPath, [tsc, '--project', project, ...flags], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
