import { existsSync } from 'node:fs';

export const mayUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');

/** The shell command that installs Debian packages without asking. */
export function aptInstall(packages) {
  return `apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${packages}`;
}
