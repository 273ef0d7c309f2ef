import { KernelDictionary } from './dictionary.js';
import { createKernel, type Kernel } from './kernel.js';
import { DICTIONARIES, DICTIONARY_SIZE, PAGE_SIZE } from './memory-map.js';
import { type Dictionary, Workspace } from './workspace.js';

/** Only this many text columns get a dictionary. */
const MAX_DICTIONARIES = 16;

/** A workspace in a kernel's memory, which grows to hold the dictionaries. */
class KernelWorkspace extends Workspace {
  private dictionariesUsed = 0;

  constructor(
    kernel: Kernel,
    readonly dictionaries: number,
  ) {
    const lacking = DICTIONARIES + dictionaries * DICTIONARY_SIZE - kernel.memory.buffer.byteLength;
    if (lacking > 0) kernel.memory.grow(Math.ceil(lacking / PAGE_SIZE));
    super(kernel);
  }

  override reset(): void {
    super.reset();
    this.dictionariesUsed = 0;
  }

  override newDictionary(): Dictionary | undefined {
    if (this.dictionariesUsed === this.dictionaries) return undefined;
    const address = DICTIONARIES + this.dictionariesUsed++ * DICTIONARY_SIZE;
    return new KernelDictionary(this.kernel!, address, this.codes);
  }
}

/**
 * Returns a workspace with room for this many dictionaries, or a plain one without WebAssembly. That is `spare`
 * if it is large enough, and otherwise reuses its memory.
 */
export function workspaceFor(wanted: number, spare?: Workspace): Workspace {
  const dictionaries = Math.min(wanted, MAX_DICTIONARIES);
  const isTooSmall = spare instanceof KernelWorkspace && spare.dictionaries < dictionaries;
  if (spare && !isTooSmall) return spare;
  const kernel = spare?.kernel ?? createKernel();
  return kernel ? new KernelWorkspace(kernel, dictionaries) : new Workspace();
}
