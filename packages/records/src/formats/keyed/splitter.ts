// The base class of the keyed formats, in which each line is a record with its own keys.
import type { ByteString } from '@bytestring/bytes-core';
import type { Field } from '../../column.js';
import {
  type FormatInput,
  isProblem,
  type KernelSplitter,
  type Split,
  type Splitter,
} from '../../scan/format.js';
import { OPEN_BRACKET, RS } from '../../scan/ascii.js';
import type { Block } from '../../scan/block.js';
import { skipWhitespace } from '../../scan/bytes.js';
import { LINES } from '../../scan/framing.js';
import { ABSENT, NESTED, NULL } from '../../scan/kernel/memory-map.js';
import type { KernelModule } from '../../scan/kernel/module.js';
import type { Workspace } from '../../scan/kernel/workspace.js';
import { type Layout, checkNoMapHeader, repeatedName, type Shape } from '../../scan/layout.js';
import type { RawRecord, Span } from '../../scan/raw-record.js';
import { type DeferredProblem, type RowProblem, rowProblem } from '../../errors.js';
import { unescapeString } from './escapes.js';
import { type KeyNode, writeTree } from './key-tree.js';
import { absentField, loneSurrogate, nestedValue, nullValue } from './value-problems.js';

/** The exports of a keyed format's kernel. It finds the wanted keys at `ROOT`. */
export interface KeyedKernel extends KernelSplitter {
  /** With `wantsAll`, a line with a key that is not in the tree is left to the plain splitter. */
  start(wantsAll: boolean): void;
}

/**
 * When all fields are wanted, each row has a field for every key seen so far. This limit bounds that work.
 */
export const MAX_KEYS = 4096;

export function tooManyKeys(): RowProblem {
  const problem = `the records have more than the limit of ${MAX_KEYS} different keys`;
  const advice = 'Read the columns that you need by name.';
  return { ...rowProblem('LIMIT_EXCEEDED', problem, undefined, advice), fatal: true };
}

function notAnObject(): RowProblem {
  return rowProblem(
    'INVALID_SYNTAX',
    'the line is an array, whose values have no names',
    undefined,
    'Read it with rows().',
  );
}

/** If all fields are wanted, the values of an array would be taken for those of the keys that other rows have. */
export function rejectUnnamedArrays(block: Block): void {
  const { layout, rows, data, workspace } = block;
  for (let row = 0; layout.isKeyed && layout.isRagged && layout.names && row < rows; row++) {
    const start = workspace.rowStarts[row]!;
    if (data[skipWhitespace(data, start + Number(data[start] === RS))] === OPEN_BRACKET)
      block.reject(row, block.firstLineOf(row), notAnObject());
  }
}

export abstract class KeyedSplitter implements Splitter {
  readonly framing = LINES;
  /** No line depends on another, so reading can start at any line. */
  readonly shape: Shape | undefined = { names: undefined, width: 0 };
  layout: Layout;
  /** The distinct fields that are wanted by name or position. */
  protected readonly fields: readonly Field[];
  protected tree: KeyNode;
  /** The other keys seen so far, if those are wanted. */
  private others: readonly string[] = [];
  /** The keys that have a column. */
  private readonly taken: Set<string>;
  /** Whether a line has been an array, whose values are all wanted. */
  private isRagged = false;

  constructor(
    protected readonly input: FormatInput,
    private readonly treeOf: (fields: readonly Field[], keys: readonly string[]) => KeyNode,
    private readonly module: KernelModule<KeyedKernel>,
  ) {
    checkNoMapHeader(input.dialect);
    this.fields = [...new Set((input.wanted ?? input.tested)?.map(({ field }) => field))];
    const own = input.wanted?.filter(({ isTested }) => !isTested).map(({ field }) => field) ?? [];
    const keys = this.wantsEveryKey ? [...treeOf([...new Set(own)], []).keys] : [];
    this.taken = new Set(keys.filter(([, node]) => node.slots.length > 0).map(([key]) => key));
    this.tree = treeOf(this.fields, []);
    this.layout = this.layoutNow();
  }

  private get wantsEveryKey(): boolean {
    return !this.input.wanted || this.input.wantsOthers === true;
  }

  split(record: RawRecord): Split {
    if (record.isComment || record.isWhitespaceOnly) return undefined;
    if (!this.wantsEveryKey) return this.splitWanted(record);
    const all = this.splitAll(record);
    if (Array.isArray(all))
      return this.input.wanted ? notAnObject() : this.afterTested(record, this.ragged(all));
    if (!(all instanceof Map)) return all;
    const problem = this.addKeys(all.keys());
    return (
      problem ??
      (this.input.wanted
        ? this.splitWanted(record)
        : this.afterTested(
            record,
            this.others.map((key) => all.get(key)),
          ))
    );
  }

  unescape(data: Uint8Array, start: number, end: number, to: number): number {
    return unescapeString(data, start, end, to);
  }

  startKernel(workspace: Workspace): KernelSplitter | undefined {
    const kernel = workspace.load(this.module);
    if (!kernel || !writeTree(this.tree, workspace.bytes)) return undefined;
    kernel.start(this.wantsEveryKey);
    return kernel;
  }

  problemOfKind(kind: number, text: ByteString): RowProblem {
    if (kind === ABSENT) return absentField(this.namesIn(text));
    return kind === NULL ? nullValue() : kind === NESTED ? nestedValue(text) : loneSurrogate(text);
  }

  abstract namesIn(record: ByteString): string[];

  /** Returns the value for each slot of `tree`. */
  protected abstract splitWanted(record: RawRecord): Split;

  /** Returns the values by key, or by position if the record is an array. */
  protected abstract splitAll(
    record: RawRecord,
  ): Map<string, Span> | Span[] | RowProblem | DeferredProblem;

  /** Adds a column for each key that has none yet, in the order in which the keys appear. */
  private addKeys(keys: Iterable<string>): RowProblem | undefined {
    const added = [...keys].filter((key) => !this.taken.has(key));
    if (added.length === 0) return undefined;
    const others = [...this.others, ...added];
    if (others.length > MAX_KEYS) return tooManyKeys();
    const clash = added.find((key) => this.input.wanted?.some(({ name }) => name === key));
    if (clash !== undefined)
      return {
        ...repeatedName(clash, others),
        advice: 'Give the column another name.',
        fatal: true,
      };
    this.others = others;
    for (const key of added) this.taken.add(key);
    this.tree = this.treeOf(this.fields, others);
    this.layout = this.layoutNow();
    return undefined;
  }

  private layoutNow(): Layout {
    const { fields, others, input } = this;
    const slotOf = new Map(fields.map((field, slot) => [field, slot]));
    const otherSlots = others.map((_, i) => fields.length + i);
    const slots = (input.wanted ?? input.tested ?? []).map(({ field }) => slotOf.get(field)!);
    return {
      names: others.length > 0 ? others : undefined,
      width: others.length,
      positions: this.isRagged ? undefined : [...slotOf.values(), ...otherSlots],
      slots: input.wanted ? [...slots, ...otherSlots] : slots,
      firstField: fields.length,
      isRagged: this.isRagged,
      others: input.wantsOthers ? others : undefined,
      needed: 0,
      isKeyed: true,
    };
  }

  private ragged(elements: Span[]): Span[] {
    if (this.isRagged) return elements;
    this.isRagged = true;
    this.layout = this.layoutNow();
    return elements;
  }

  /** Puts the values of the tested fields before `values`. */
  private afterTested(record: RawRecord, values: readonly (Span | undefined)[]): Split {
    if (this.fields.length === 0) return values;
    const tested = this.splitWanted(record);
    if (!tested || isProblem(tested)) return tested;
    return [...this.fields.map((_, slot) => tested[slot]), ...values];
  }
}
