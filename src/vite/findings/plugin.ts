import type { ErrorPayload, Plugin, ViteDevServer } from 'vite';
import type { Report } from '../../cli/findings.js';
import { clientScript, isForDevelopment } from '../client-files.js';
import { createChecker } from './checker.js';

type Threshold = 'error' | 'warning';

export interface CheckOptions {
  /** The least severity that opens the overlay. Default: 'warning'. */
  readonly overlay?: Threshold | false | undefined;
  /** The least severity that fails a build. By default none does. */
  readonly failOn?: Threshold | false | undefined;
}

const CHECKED_FILE = /\.(?:[cm]?[jt]sx?|vue|html|json)$/;
/** The first check leaves the processor to the start of the server. */
const START_DELAY_MS = 500;
/** An editor may write a file in several steps, or several files at once. */
const SAVE_DELAY_MS = 30;

export function findings(options: CheckOptions | boolean = true): Plugin[] {
  if (!options) return [];
  const { overlay = 'warning', failOn = false } = options === true ? {} : options;
  for (const [name, value] of Object.entries({ overlay, failOn })) {
    if (value !== false && value !== 'error' && value !== 'warning')
      throw new TypeError(`espalier(): check.${name} is ${JSON.stringify(value)}. Give 'error', 'warning' or false.`);
  }
  const stops = new WeakMap<object, () => Promise<void>>();

  const inServer: Plugin = {
    name: 'espalier:findings',
    apply: isForDevelopment,
    configureServer: (server) => void stops.set(server.environments.client, watch(server, overlay)),
    closeBundle() {
      return stops.get(this.environment)?.();
    },
  };

  const inBuild: Plugin = {
    name: 'espalier:findings-build',
    apply: 'build',
    // An app that is built for a server too is checked once.
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    async buildEnd(error) {
      if (error) return;
      const { config, logger } = this.environment;
      const [{ createCheck }, { terminalText, totalsOf }] = await Promise.all([
        import('./check.js'),
        import('./present.js'),
      ]);
      const result = createCheck(config.root)();
      const grave = atLeast(failOn, result.reports);
      const text = terminalText(result);
      if (failOn && result.errorMessage) this.error(text);
      if (grave.length) this.error(`${text}\nThe build fails on ${totalsOf(grave)}, as check.failOn is '${failOn}'.`);
      if (result.errorMessage ?? result.reports.length) logger.warn(text);
    },
  };
  return [inServer, inBuild, clientScript('findings')];
}

function atLeast(threshold: Threshold | false, reports: readonly Report[]): Report[] {
  return threshold ? reports.filter(({ severity }) => severity === 'error' || severity === threshold) : [];
}

/** Checks after each save, one check at a time. Returns a function that stops it. */
function watch(server: ViteDevServer, overlay: Threshold | false): () => Promise<void> {
  const { root, logger, server: options } = server.config;
  const { hot } = server.environments.client;
  const threshold = typeof options.hmr === 'object' && options.hmr.overlay === false ? false : overlay;
  const checker = createChecker(root);
  let timer: NodeJS.Timeout | undefined;
  let isRunning = false;
  let isDue = false;
  let isStopped = false;
  let printed = JSON.stringify({ reports: [] });
  let notice: ErrorPayload['err'] | undefined;

  function schedule(delay: number): void {
    clearTimeout(timer);
    if (!isStopped) timer = setTimeout(() => void run().catch((error) => logger.error(String(error))), delay).unref();
  }

  async function run(): Promise<void> {
    isDue = isRunning;
    if (isRunning) return;
    isRunning = true;
    const [result, { noticeOf, terminalText }] = await Promise.all([checker.run(), import('./present.js')]);
    isRunning = false;
    if (isStopped) return;
    if (isDue) schedule(0);

    // Vite shows a syntax error itself, if the file is one that the page loads.
    const shown = result.reports.filter(({ message }) => !message.startsWith('A syntax error'));
    notice = noticeOf(atLeast(threshold, shown), root);
    hot.send('espalier:findings', { notice });

    // Vite clears the terminal at each update, so findings that still stand are printed again.
    const key = JSON.stringify(result);
    if (result.reports.length || key !== printed)
      logger[(result.errorMessage ?? result.reports.length) ? 'warn' : 'info'](terminalText(result), {
        timestamp: true,
      });
    printed = key;
  }

  server.watcher.on('all', (_, path) => {
    if (CHECKED_FILE.test(path)) schedule(SAVE_DELAY_MS);
  });
  server.httpServer?.once('listening', () => schedule(START_DELAY_MS));
  hot.on('espalier:findings', (_, client) => {
    // In middleware mode, a page that asks is the first sign that the server is up.
    if (!timer) schedule(START_DELAY_MS);
    client.send('espalier:findings', { notice });
  });

  return () => {
    isStopped = true;
    clearTimeout(timer);
    return checker.close();
  };
}
