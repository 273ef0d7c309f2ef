import type { Workspace } from './workspace.js';

/** Readers usually run one after another, so one workspace is kept for the next reader. */
export class WorkspacePool {
  private spare: Workspace | undefined;

  constructor(
    private readonly workspaceFor: (dictionaries: number, spare?: Workspace) => Workspace,
  ) {}

  acquire(dictionaries: number): Workspace {
    const { spare } = this;
    this.spare = undefined;
    spare?.reset();
    return this.workspaceFor(dictionaries, spare);
  }

  /**
   * Takes a released workspace back with its contents, unless another reader has used it since
   * `generation`. Returns whether it succeeded.
   */
  reclaim(workspace: Workspace, generation: number): boolean {
    const isUntouched = this.spare === workspace && workspace.generation === generation;
    if (isUntouched) this.spare = undefined;
    return isUntouched;
  }

  /** Nothing in the workspace may be used afterwards, unless it is reclaimed. */
  release(workspace: Workspace): void {
    this.spare = workspace;
  }
}
