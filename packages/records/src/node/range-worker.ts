import { parentPort } from 'node:worker_threads';
import { withFormatRestored } from '../formats/list.js';
import { sendLastMessage } from './last-message.js';
import { type Answer, type Assignment, runTask } from './range-task.js';

/** The thread is stopped once it has answered, so what the task printed must get out first. */
async function answer(message: Answer): Promise<void> {
  for (const stream of [process.stdout, process.stderr])
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  sendLastMessage(message);
}

/** Some errors, such as a `DOMException` on Node 20, do not survive cloning. */
function cloneable(error: unknown): unknown {
  try {
    if (structuredClone(error) instanceof Error === error instanceof Error) return error;
  } catch {
    // Its cause may hold a function.
  }
  return new Error(error instanceof Error ? error.message : String(error));
}

parentPort!.once('message', (assignment: Assignment) => {
  void runTask({ ...assignment, dialect: withFormatRestored(assignment.dialect) })
    .then((result) => answer({ result }))
    .catch((error: unknown) => {
      const plain = Object.entries(error instanceof Error ? error : {}).filter(
        ([, value]) => Object(value) !== value,
      );
      return answer({ error: cloneable(error), properties: Object.fromEntries(plain) });
    });
});
