import { parentPort } from 'node:worker_threads';

/**
 * Sends a worker's result, and keeps the worker alive until it is terminated. Otherwise it can deadlock
 * on Node 20: a thread that runs out of work waits for V8's compiler, which may be waiting for that
 * thread to collect garbage.
 */
export function sendLastMessage(message: unknown): void {
  parentPort!.postMessage(message);
  parentPort!.on('message', () => undefined);
}
