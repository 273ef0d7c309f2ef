import { parentPort } from 'node:worker_threads';

/**
 * Sends a worker's answer, and keeps it alive until it is terminated. On Node 20, a thread that runs out
 * of work waits for V8's compiler, which may be waiting for that thread to collect garbage.
 */
export function sendLastMessage(message: unknown): void {
  parentPort!.postMessage(message);
  parentPort!.on('message', () => undefined);
}
