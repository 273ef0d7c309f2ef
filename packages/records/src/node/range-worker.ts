import { parentPort } from 'node:worker_threads';
import { withFormatRestored } from '../formats/list.js';
import { sendLastMessage } from './last-message.js';
import { type TaskResponse, type TaskRequest, runTask } from './range-task.js';

/** The thread is terminated once it has responded, so anything that the task printed is flushed first. */
async function respond(message: TaskResponse): Promise<void> {
  for (const stream of [process.stdout, process.stderr])
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  sendLastMessage(message);
}

/** Some errors, such as a `DOMException` on Node 20, do not survive cloning. */
function cloneable(error: unknown): unknown {
  try {
    if (structuredClone(error) instanceof Error === error instanceof Error) return error;
  } catch {
    // The error's cause may contain a function, which cannot be cloned.
  }
  return new Error(error instanceof Error ? error.message : String(error));
}

parentPort!.once('message', (request: TaskRequest) => {
  void runTask({ ...request, dialect: withFormatRestored(request.dialect) })
    .then((result) => respond({ result }))
    .catch((error: unknown) => {
      const plain = Object.entries(error instanceof Error ? error : {}).filter(
        ([, value]) => Object(value) !== value,
      );
      return respond({ error: cloneable(error), properties: Object.fromEntries(plain) });
    });
});
