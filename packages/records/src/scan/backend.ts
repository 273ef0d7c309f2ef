import { KernelDriver } from './kernel-driver.js';
import { workspaceFor } from './kernel/kernel-workspace.js';
import { WorkspacePool } from './kernel/workspace-pool.js';
import type { Backend } from './parser.js';
import { transcoderOf } from './transcoder.js';

/** Uses the kernels wherever they can run, and reads every encoding. */
export const FULL_BACKEND: Backend = {
  workspaces: /* @__PURE__ */ new WorkspacePool(workspaceFor),
  createTranscoder: transcoderOf,
  Driver: KernelDriver,
};
