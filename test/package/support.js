import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { promisify } from 'node:util';

/** A user's environment: the machine's own Node, and none of this project's tools or npm settings. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|NODE_ENV|VITEST)/i.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

export async function run(folder, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd: folder, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** A folder outside the checkout, and a function that removes it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-package-'));
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

/** A git repository of the files as they are now. Packing builds, and must not do so under the other tests' feet. */
export async function copyProject(folder) {
  const files = await run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter(existsSync)) cpSync(file, join(folder, file));
  await run(folder, 'git', 'init', '--quiet');
  await run(folder, 'git', 'add', '--all');
  await run(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--quiet',
    '--message=copy',
  );
}

/** Runs `npm pack` on a copy of the project, which builds it first. Gives the tarball's path. */
export function buildAndPack(copy) {
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'));
  return pack(copy);
}

/** The same, with the build that is already there. */
export async function packBuild(copy) {
  cpSync('dist', join(copy, 'dist'), { recursive: true });
  // npm 10 runs this script even under --ignore-scripts.
  await run(copy, 'npm', 'pkg', 'delete', 'scripts.prepare');
  return pack(copy);
}

async function pack(copy) {
  return join(copy, (await run(copy, 'npm', 'pack', '--silent')).trim().split('\n').at(-1));
}
