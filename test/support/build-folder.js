// Vitest's global set-up: a folder for the apps that the tests build, which lasts for one run.

import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function setUp(project) {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-builds-'));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  project.provide('buildFolder', folder);
  // In watch mode, a rerun follows a change of the source.
  project.onTestsRerun(() => {
    remove();
    mkdirSync(folder);
  });
  return remove;
}
