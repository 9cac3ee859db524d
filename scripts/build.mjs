// Compiles src/ to dist/, file for file, so that an app's bundler can drop what the app does not import.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';

// By path: the type tests install other versions of TypeScript, and each claims the name "tsc".
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const flags = process.argv.slice(2);

if (!flags.includes('--noEmit')) rmSync('dist', { recursive: true, force: true });
process.exit(spawnSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' }).status ?? 1);
