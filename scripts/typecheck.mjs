// Checks the source as two projects, because only the command line and the Vite plug-in may see Node's types.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

// By path: the type tests install other versions of TypeScript, and each claims the name "tsc".
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

for (const project of ['.', 'src/cli']) {
  const { status } = spawnSync(process.execPath, [tsc, '--project', project, '--noEmit'], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
