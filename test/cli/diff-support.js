import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../support/markdown.js';
import { folderOf } from './support.js';

const SETTINGS = [
  'user.name=Test',
  'user.email=test@example.com',
  'commit.gpgsign=false',
  'maintenance.auto=false',
  'protocol.file.allow=always',
];

export function git(folder, ...args) {
  const settings = SETTINGS.flatMap((setting) => ['-c', setting]);
  return execFileSync('git', [...settings, ...args], { cwd: folder, encoding: 'utf8', stdio: 'pipe' }).trim();
}

export function commit(folder, files = {}) {
  change(folder, files);
  git(folder, 'add', '-A');
  git(folder, 'commit', '--allow-empty', '-m', 'Change');
}

/** Writes the files, and removes those given as null. */
export function change(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    if (text === null) rmSync(join(folder, name));
    else writeFiles(folder, { [name]: text });
  }
}

/** A repository whose branch main has these files. */
export function repositoryOf(files) {
  const folder = folderOf({});
  git(folder, 'init', '--initial-branch=main', '--template=');
  commit(folder, files);
  return folder;
}
