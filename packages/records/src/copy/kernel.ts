// Runs the kernel that encodes the ordinary rows of a block, straight from its cells.
import * as B from '@bytestring/bytes-core';
import { unsafeFromParts } from '@bytestring/bytes-core/unsafe';
import type { Block } from '../scan/block.js';
import { NONE } from '../scan/kernel/memory-map.js';
import { KernelModule } from '../scan/kernel/module.js';
import type { Workspace } from '../scan/kernel/workspace.js';
import type { Options } from '../scan/options.js';
import { CELL_SEPARATORS, PADDING, SIGNS } from '../write/delimited/formulas.js';
import type { Encoder } from '../write/encoder.js';
import type { DelimitedRowSyntax, JsonRowSyntax, RowSyntax } from '../write/row-syntax.js';
import { BINARY } from './binary.generated.js';
import * as map from './memory-map.js';
import type { InferredType } from './types.js';

/** The exports of `assembly/`. Each `encode` fills `OUTPUT`, and returns the first row that it has not written. */
interface Exports {
  /** `stride` is `NONE` if the rows differ in their number of cells. */
  setRows(fields: number, stride: number, beforeLength: number, afterLength: number): void;
  encodeDelimited(
    from: number,
    to: number,
    delimiter: number,
    quotesAll: boolean,
    headerLength: number,
  ): number;
  /** `mark` is the decimal mark of inferred numbers, or `NONE` if only integers are beyond doubt. */
  encodeJson(from: number, to: number, mark: number): number;
}

const module = /* @__PURE__ */ new KernelModule<Exports>(BINARY);

function writeDelimited(syntax: DelimitedRowSyntax, { bytes }: Workspace): void {
  bytes.fill(0, map.CLASSES, map.BEFORE_ROW);
  const mark = (characters: string, flag: number): void => {
    for (const character of characters) {
      const [first, second] = B.utf8(character);
      const pair = map.PAIR_CLASSES + ((first! & 0x3f) << 6) + (second! & 0x3f);
      bytes[map.CLASSES + first!]! |= flag;
      if (second !== undefined) bytes[pair]! |= flag;
      if (flag <= map.SEPARATOR) bytes[map.STOPS + (first! & 15)]! |= 1 << (first! >> 4);
    }
  };
  mark(syntax.needQuotes, map.NEEDS_QUOTES);
  mark(syntax.specialStarts, map.SPECIAL_START);
  if (syntax.escapesFormulas) {
    mark(CELL_SEPARATORS, map.SEPARATOR);
    mark(SIGNS + PADDING, map.FORMULA_START | map.SPECIAL_START);
  }
  bytes.set(syntax.header, map.NAMES);
  bytes.set(syntax.newline, map.AFTER_ROW);
}

function writeJson({ keys, before, after }: JsonRowSyntax, { bytes, words }: Workspace): void {
  keys.reduce((address, key, i) => {
    const field = map.FIELDS + i * map.FIELD_SIZE;
    words[(field + map.FIELD_KEY) / 4] = address;
    words[(field + map.FIELD_KEY_LENGTH) / 4] = key.length;
    bytes.set(key, address);
    return address + key.length;
  }, map.NAMES);
  bytes.set(before, map.BEFORE_ROW);
  bytes.set(after, map.AFTER_ROW);
}

function fits(syntax: RowSyntax): boolean {
  const names = syntax.kind === 'json' ? syntax.keys : [syntax.header];
  const size = names.reduce((sum, { length }) => sum + length, 0);
  return syntax.names.length <= map.MAX_COPIED_FIELDS && size <= map.NAMES_SIZE;
}

/** Returns the decimal mark that the kernel may take for one. */
function markOf(options: Options | undefined): number {
  const mark = options?.decimal ?? (options?.pointMayGroup ? undefined : '.');
  return mark?.charCodeAt(0) ?? NONE;
}

/** It serves one encoder, for as long as that has the same columns. Their names must be their indexes. */
export class CopyKernel {
  private readonly syntax: RowSyntax | undefined;
  /** The slots that the memory has been prepared for. Each input has its own. */
  private slots: readonly number[] | undefined;
  /** A block that has text which is not UTF-8, so that the encoder has to find the row. */
  private invalid: Block | undefined;

  constructor(
    private readonly encoder: Encoder,
    private readonly types: readonly InferredType[],
  ) {
    const syntax = encoder.rowSyntax;
    this.syntax = syntax && fits(syntax) ? syntax : undefined;
  }

  /** Adds rows to the encoder, and returns the first that it has not added. `options` are for inferred types. */
  encode(
    block: Block,
    from: number,
    to: number,
    slots: readonly number[],
    options: Options | undefined,
  ): number {
    const { syntax } = this;
    const { workspace } = block;
    const kernel = block.kernel && workspace.load(module);
    if (!kernel || !syntax || block === this.invalid || options?.missing) return from;
    if (slots !== this.slots) this.prepare(kernel, syntax, block, slots);
    const end =
      syntax.kind === 'json'
        ? kernel.encodeJson(from, to, markOf(options))
        : kernel.encodeDelimited(
            from,
            to,
            syntax.delimiter,
            syntax.quotesAll,
            syntax.header.length,
          );
    const length = workspace.words[map.OUTPUT_LENGTH / 4]!;
    const output = unsafeFromParts(workspace.bytes, map.OUTPUT, length);
    // ASCII separates the fields, so the output is valid only if each of them is.
    if (!B.isValidUtf8(output)) {
      this.invalid = block;
      return from;
    }
    this.encoder.addEncoded(output, end - from);
    return end;
  }

  private prepare(
    kernel: Exports,
    syntax: RowSyntax,
    block: Block,
    slots: readonly number[],
  ): void {
    const { workspace, layout, stride } = block;
    const codes = { number: map.NUMBER_TYPE, boolean: map.BOOLEAN_TYPE };
    this.slots = slots;
    syntax.names.forEach((name, i) => {
      const field = map.FIELDS + i * map.FIELD_SIZE;
      const type = this.types[Number(name)];
      workspace.words[(field + map.FIELD_SLOT) / 4] = slots[Number(name)] ?? NONE;
      workspace.words[(field + map.FIELD_TYPE) / 4] = type ? codes[type] : map.TEXT_TYPE;
    });
    if (syntax.kind === 'json') writeJson(syntax, workspace);
    else writeDelimited(syntax, workspace);
    const [before, after] =
      syntax.kind === 'json' ? [syntax.before, syntax.after] : [[], syntax.newline];
    kernel.setRows(
      syntax.names.length,
      layout.positions ? stride : NONE,
      before.length,
      after.length,
    );
  }
}
