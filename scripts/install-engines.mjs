// Makes sure that each engine of test/browsers is there: installs Debian's packages if we may, or says what to do.
import { spawnSync } from 'node:child_process';
import { aptInstall, mayUseApt } from './apt.mjs';
import { chosenEngines, engines, explainMissing } from './find-engines.mjs';

const findMissing = () => chosenEngines().filter((name) => !engines[name].find());

const packages = findMissing().map((name) => engines[name].packages);
if (packages.length && mayUseApt) {
  const command = aptInstall(packages.join(' '));
  console.log(`Some browsers are missing. Running: ${command}`);
  spawnSync(command, { stdio: 'inherit', shell: true });
}

for (const name of findMissing()) {
  console.error(explainMissing(name));
  process.exitCode = 1;
}
