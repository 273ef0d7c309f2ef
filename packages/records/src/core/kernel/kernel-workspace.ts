import { KernelDictionary } from './dictionary.js';
import { createKernel, type Kernel } from './kernel.js';
import { DICTIONARIES, DICTIONARY_SIZE, PAGE_SIZE } from './memory-map.js';
import { type Dictionary, Workspace } from './workspace.js';

/** Only this many text columns get a dictionary. */
const MAX_DICTIONARIES = 16;

/** A workspace in a kernel's memory, which grows to hold the dictionaries. */
class KernelWorkspace extends Workspace {
  private readonly dictionaries: number;
  private dictionariesUsed = 0;

  constructor(kernel: Kernel, wanted: number) {
    const dictionaries = Math.min(wanted, MAX_DICTIONARIES);
    const lacking = DICTIONARIES + dictionaries * DICTIONARY_SIZE - kernel.memory.buffer.byteLength;
    if (lacking > 0) kernel.memory.grow(Math.ceil(lacking / PAGE_SIZE));
    super(kernel);
    this.dictionaries = dictionaries;
  }

  override reusedFor(dictionaries: number): Workspace {
    if (this.dictionaries < Math.min(dictionaries, MAX_DICTIONARIES))
      return new KernelWorkspace(this.kernel!, dictionaries);
    this.dictionariesUsed = 0;
    return super.reusedFor(dictionaries);
  }

  override newDictionary(): Dictionary | undefined {
    if (this.dictionariesUsed === this.dictionaries) return undefined;
    const address = DICTIONARIES + this.dictionariesUsed++ * DICTIONARY_SIZE;
    return new KernelDictionary(this.kernel!, address, this.codes);
  }
}

/** Returns a workspace with room for this many dictionaries, or a plain one without WebAssembly. */
export function createWorkspace(dictionaries: number): Workspace {
  const kernel = createKernel();
  return kernel ? new KernelWorkspace(kernel, dictionaries) : new Workspace();
}
