import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts WebKitWebDriver on a virtual screen. `send(method, path, body)` gives a WebDriver command's value. */
export async function startWebKitDriver() {
  const port = await freePort();
  const home = await mkdtemp(join(tmpdir(), 'espalier-webkit-'));
  // The driver ends when its input closes, so nothing stays behind even if this process is killed.
  const script = `WebKitWebDriver --host=127.0.0.1 --port=${port} & read -r _; kill $!`;
  const child = spawn('xvfb-run', ['--auto-servernum', '--server-args=-screen 0 1280x1024x24', 'sh', '-c', script], {
    stdio: ['pipe', 'ignore', 'pipe'],
    env: { ...process.env, XDG_CACHE_HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home, GDK_BACKEND: 'x11' },
  });
  const exited = once(child, 'exit');
  let log = '';
  child.stderr.on('data', (text) => (log += text));

  async function send(method, path, body = {}) {
    const init = method === 'POST' ? { method, body: JSON.stringify(body) } : { method };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, init);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit answered ${method} ${path} with "${value.error}": ${value.message}`);
    return value;
  }

  async function stop() {
    child.stdin.end();
    await exited;
    await rm(home, { recursive: true, force: true, maxRetries: 5 });
  }

  try {
    await vi.waitFor(() => send('GET', '/status'), { timeout: 60_000 });
  } catch (cause) {
    await stop();
    throw new Error(`WebKitWebDriver did not start.\n${log}`, { cause });
  }
  return { send, stop };
}
