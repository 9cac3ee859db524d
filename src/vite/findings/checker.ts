import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import type { CheckResult } from './check.js';

export interface Checker {
  /** It never rejects. Wait for one result before asking for the next. */
  run(): Promise<CheckResult>;
  close(): Promise<void>;
}

/** Checks on a thread of its own, so that no request and no hot update waits. Nothing is loaded before the first run. */
export function createChecker(folder: string): Checker {
  const script = new URL('./worker.js', import.meta.url);
  let worker: Worker | undefined;
  let inThisThread: (() => CheckResult) | undefined;

  async function ask(): Promise<CheckResult> {
    // Where the plug-in is bundled, or runs from its source, there is no script for a worker.
    if (!existsSync(script)) return (inThisThread ??= (await import('./check.js')).createCheck(folder))();
    const thread = (worker ??= new Worker(script, { workerData: folder, execArgv: [] }));
    thread.ref();
    // oxlint-disable-next-line unicorn/require-post-message-target-origin
    thread.postMessage(null);
    const [result] = (await once(thread, 'message')) as [CheckResult];
    thread.unref();
    return result;
  }

  let running: Promise<CheckResult> | undefined;
  return {
    run: () =>
      (running = ask().catch((error: unknown) => {
        worker = undefined;
        return { reports: [], errorMessage: String(error) };
      })),
    async close() {
      // To end a thread while it is inside the native parser can crash the process.
      await running;
      await worker?.terminate();
      worker = undefined;
    },
  };
}
