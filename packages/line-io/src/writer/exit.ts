// Delivers the buffered output of writers when the process ends, and reports any that cannot be delivered.

type Hook = () => void;

const host = globalThis as { process?: Partial<NodeJS.Process> };
const flushes = /* @__PURE__ */ new Set<Hook>();
const lastActions = /* @__PURE__ */ new Set<Hook>();
let undeliveredCount = 0;
let isListening = false;

/** Returns whether the reader of the output has closed the pipe. Windows calls that `EOF`. */
export function isClosedPipe(error: unknown): boolean {
  const { code, syscall } = Object(error) as { code?: unknown; syscall?: unknown };
  return code === 'EPIPE' || (code === 'EOF' && syscall === 'write');
}

/** Says that output was lost and why, and makes the process fail. */
export function reportLoss(cause: string): void {
  console.error(`Output was lost: ${cause}.`);
  if (host.process && !Number(host.process.exitCode)) host.process.exitCode = 1;
}

/** Reports a write that failed as the process was ending. A closed pipe has no use for the output. */
export function reportFailure(error: unknown): void {
  if (!isClosedPipe(error)) reportLoss(String(error));
}

function callAll(hooks: Set<Hook>): void {
  for (const hook of hooks) {
    try {
      hook();
    } catch (error) {
      reportFailure(error);
    }
  }
}

function listen(): void {
  if (isListening) return;
  isListening = true;
  const { process } = host;
  // A stream can still write after `beforeExit` but not after `exit`. However, `process.exit` emits only
  // `exit`.
  process?.on?.('beforeExit', () => callAll(flushes));
  process?.on?.('exit', () => {
    callAll(flushes);
    callAll(lastActions);
    if (undeliveredCount > 0) reportLoss('the process ended before a writer was closed');
  });
}

function register(hooks: Set<Hook>, hook: Hook): () => void {
  listen();
  hooks.add(hook);
  return () => hooks.delete(hook);
}

/** Registers `flush` to be called when the process ends. Returns a function that unregisters it. */
export const beforeExit = (flush: Hook): (() => void) => register(flushes, flush);

/** Like `beforeExit`, but `action` is called after every flush, when nothing more can be written. */
export const onExit = (action: Hook): (() => void) => register(lastActions, action);

/**
 * Counts the output that one writer holds, and that would be lost if the process ended now. A count keeps
 * nothing alive, so a server may abandon any number of writers.
 */
export class Backlog {
  private count = 0;
  private isDismissed = false;

  /** Counts a piece of output. Returns a function to call once, when it is delivered or discarded. */
  add(): () => void {
    listen();
    this.change(1);
    return () => this.change(-1);
  }

  /** Stops counting, because the other side has gone and has no use for the output. */
  dismiss(): void {
    this.change(-this.count);
    this.isDismissed = true;
  }

  private change(by: number): void {
    if (this.isDismissed) return;
    this.count += by;
    undeliveredCount += by;
  }
}
