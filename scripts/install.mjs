// Installs the dependencies if they are missing or older than the lock file. It needs none of them itself.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';

const folder = resolve(process.argv[2] ?? '.');
const modified = (path) => statSync(join(folder, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

// One install writes both files, in either order.
const SAME_INSTALL_MS = 5000;

if (modified('node_modules/.package-lock.json') + SAME_INSTALL_MS < modified('package-lock.json')) {
  console.log(`Installing the dependencies of ${folder}`);
  const { status } = spawnSync('npm ci --include=dev --loglevel=error', { cwd: folder, stdio: 'inherit', shell: true });
  if (status !== 0) {
    console.error(`"npm ci" failed in ${folder}. Mend what it reports above, then run this command again.`);
    process.exit(1);
  }
}
