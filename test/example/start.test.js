import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { EXAMPLE } from './app.js';

const VITE = fileURLToPath(new URL('../../node_modules/vite/bin/vite.js', import.meta.url));

/** Runs the dev server as `npm start` does, but on a free port, and takes its address from what it prints. */
async function start() {
  const server = spawn(process.execPath, [VITE, EXAMPLE, '--port', '0'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const exit = once(server, 'exit');
  let output = '';
  const origin = await new Promise((resolve, reject) => {
    server.stdout.on('data', (chunk) => {
      output += chunk;
      const printed = /(http:\/\/127\.0\.0\.1:\d+)\//.exec(stripVTControlCharacters(output));
      if (printed) resolve(printed[1]);
    });
    void exit.then(() => reject(new Error(`The server ended without printing an address:\n${output}`)));
  });
  return { origin, close: () => server.kill() && exit };
}

const { open } = useBrowser(start);

// The dev server gives its own meaning to some URLs that start with "@" or look like files.
test.each([
  ['/', 'Projects'],
  ['/@design-lead', '@design-lead'],
  ['/browse/campaigns/spring/50%25%20off.png', '50% off.png'],
  ['/fr/(people//inbox:boards/1)', 'Équipe'],
])('the dev server shows %s from source', async (url, heading) => {
  const page = await open(url);
  expect(await page.locator('h1').innerText()).toBe(heading);
});
