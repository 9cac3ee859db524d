// Installs the Angular example's dependencies, and the built package among them. It is copied, not linked: through a
// link it would find this project's own @angular/core, and an app cannot have two.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const EXAMPLE = 'examples/angular';

if (!existsSync('dist/angular')) {
  console.error('The package is not built. Run "npm run build" in the root of the project first.');
  process.exit(1);
}
if (spawnSync(process.execPath, ['scripts/install.mjs', EXAMPLE], { stdio: 'inherit' }).status !== 0) process.exit(1);

const installed = join(EXAMPLE, 'node_modules/espalier');
rmSync(installed, { recursive: true, force: true });
for (const path of ['package.json', 'dist']) cpSync(path, join(installed, path), { recursive: true });
