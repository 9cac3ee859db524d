// Makes sure that the tests have a browser: one that is there, the system's package if we may install it, or Playwright's.
import { spawnSync } from 'node:child_process';
import { aptInstall, mayUseApt } from './apt.mjs';
import { findBrowser } from './find-browser.mjs';

const installers = [...(mayUseApt ? [aptInstall('chromium-headless-shell')] : []), 'playwright-core install chromium'];

for (const command of installers) {
  if (findBrowser()) break;
  console.log(`No Chromium found. Running: ${command}`);
  spawnSync(command, { stdio: 'inherit', shell: true });
}

if (!findBrowser()) {
  console.error(`The browser tests need Chromium, and it could not be installed. Do one of these, then try again:
  sudo apt-get install chromium          (Debian)
  npx playwright-core install chromium   (any system with internet access)
  export CHROMIUM_PATH=/path/to/chrome   (a Chrome or Chromium that you have)`);
  process.exit(1);
}
