import { parentPort, workerData } from 'node:worker_threads';
import { createCheck } from './check.js';

const check = createCheck(workerData as string);
// oxlint-disable-next-line unicorn/require-post-message-target-origin
parentPort!.on('message', () => parentPort!.postMessage(check()));
