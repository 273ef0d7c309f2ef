// What the formats share in which each line is a record with its own keys.
import type { ByteString } from '@bytestring/bytes-core';
import type { Field } from '../../columns.js';
import { isProblem, type KernelSplitter, type Split, type Splitter } from '../../core/format.js';
import { LINES } from '../../core/framing.js';
import type { KernelModule } from '../../core/kernel/module.js';
import type { Workspace } from '../../core/kernel/workspace.js';
import type { Layout, Shape, Wanted } from '../../core/layout.js';
import type { RawRecord, Span } from '../../core/raw-record.js';
import { type DeferredProblem, type RowProblem, rowProblem } from '../../errors.js';
import { unescapeString } from './escapes.js';
import { flatTree, type KeyNode, writeTree } from './key-tree.js';

/** The exports of a keyed format's kernel. It finds the wanted keys at `ROOT`. */
export interface KeyedKernel extends KernelSplitter {
  /** With `wantsAll`, a line with a key that is not in the tree is left to the plain splitter. */
  start(wantsAll: boolean): void;
}

/** When all fields are wanted, each row has a field for every key so far. This bounds that work. */
export const MOST_KEYS = 4096;

export function tooManyKeys(): RowProblem {
  const problem = `the records have more than the limit of ${MOST_KEYS} different keys`;
  const advice = 'Read the columns that you need by name.';
  return { ...rowProblem('LIMIT_EXCEEDED', problem, undefined, advice), fatal: true };
}

export abstract class KeyedSplitter implements Splitter {
  readonly framing = LINES;
  /** No line depends on another, so any line can start a reading. */
  readonly shape: Shape = { names: undefined, width: 0 };
  layout: Layout;
  /** The distinct wanted fields, or `undefined` if all are wanted. */
  protected readonly fields: readonly Field[] | undefined;
  protected tree: KeyNode;

  constructor(
    wanted: readonly Wanted[] | undefined,
    treeOf: (fields: readonly Field[]) => KeyNode,
    private readonly module: KernelModule<KeyedKernel>,
  ) {
    const fields = (this.fields = wanted && [...new Set(wanted.map(({ field }) => field))]);
    const slotOf = new Map(fields?.map((field, slot) => [field, slot]));
    this.tree = treeOf(fields ?? []);
    this.layout = {
      ...this.shape,
      positions: fields && [...slotOf.values()],
      slots: wanted?.map(({ field }) => slotOf.get(field)!) ?? [],
      needed: 0,
      isKeyed: true,
    };
  }

  split(record: RawRecord): Split {
    if (record.isComment || record.isOnlyBlanks) return undefined;
    if (this.fields) return this.splitWanted(record);
    const all = this.splitAll(record);
    return all instanceof Map ? this.arrange(all) : isProblem(all) ? all : this.ragged(all);
  }

  unescape(data: Uint8Array, start: number, end: number, to: number): number {
    return unescapeString(data, start, end, to);
  }

  startKernel(workspace: Workspace): KernelSplitter | undefined {
    const kernel = workspace.load(this.module);
    if (!kernel || !writeTree(this.tree, workspace.bytes)) return undefined;
    kernel.start(this.fields === undefined);
    return kernel;
  }

  abstract namesIn(record: ByteString): string[];

  /** The value for each slot of `tree`. */
  protected abstract splitWanted(record: RawRecord): Split;

  /** The values by their keys, or by position if the record is an array. */
  protected abstract splitAll(
    record: RawRecord,
  ): Map<string, Span> | Span[] | RowProblem | DeferredProblem;

  /** Puts values in the order in which their keys first appeared. A new key becomes a new column. */
  private arrange(values: Map<string, Span>): Split {
    const added = [...values.keys()].filter((key) => !this.tree.keys.has(key));
    if (added.length > 0) {
      const names = [...(this.layout.names ?? []), ...added];
      if (names.length > MOST_KEYS) return tooManyKeys();
      this.layout = { ...this.layout, names, width: names.length };
      this.tree = flatTree(names);
    }
    return this.layout.names?.map((name) => values.get(name)) ?? [];
  }

  private ragged(elements: Span[]): Split {
    if (!this.layout.isRagged) this.layout = { ...this.layout, isRagged: true };
    return elements;
  }
}
