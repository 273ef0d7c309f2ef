// The fast path. It takes the rows that need no thought, straight from each chunk, and passes on
// all the rest as a stream of whole lines.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import type { ByteMap } from '@bytestring/bytes-core/collections';
import { Locator } from '@bytestring/bytes-core/extend';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { Scanner } from '@bytestring/numeric-read';
import type { Decimal, Plan } from './options.js';
import type { Summary } from './summary.js';

const LF = 0x0a;
const CR = 0x0d;
const QUOTE = 0x22;
const HASH = 0x23;
const COMMA = 0x2c;

/** After a row that is not plain, about this much more is passed on with it. */
const DETOUR = 512;

type Group = Summary & { readonly plain: boolean };

/** What the general path knows. */
export interface Context {
  readonly groups: ByteMap<Group>;
  readonly decimal: Decimal | undefined;
  /** Whether the next line starts a row of data. */
  readonly atRowStart: boolean;
}

/** A plain row has no quote, a key that was seen before, and a bare number. */
export class PlainRows {
  /** How many lines were taken, which the general path never sees. */
  lines = 0;
  private readonly locator: Locator;
  private readonly scanners = {
    point: new Scanner(B.empty),
    comma: new Scanner(B.empty, { decimal: ',' }),
  };
  /** The block that was located last, and how many of its positions are used up. */
  private block = 0;
  private found = 0;
  private used = 0;

  constructor(
    private readonly plan: Plan,
    private readonly context: Context,
  ) {
    this.locator = new Locator(B.pack([plan.delimiter, LF, CR, QUOTE]));
  }

  /**
   * The chunks without their plain rows, as copies. What it yields must be read before it is resumed.
   */
  *sift(chunks: Iterable<ByteString>): Generator<ByteString> {
    const { context, locator, scanners } = this;
    for (const chunk of chunks) {
      const lookUp = context.groups.within(chunk);
      scanners.point.reset(chunk);
      scanners.comma.reset(chunk);
      locator.end = 0;
      // The first line may have begun in the last chunk.
      for (let row = 0, least = 0; row < chunk.length; least = DETOUR) {
        const next = B.indexOf(chunk, LF, row + least) + 1 || chunk.length;
        yield B.copy(chunk.slice(row, next));
        row = next;
        // A row that a block cuts starts the next block, unless it filled this one.
        for (let block = -1; context.atRowStart && row < chunk.length && row > block;) {
          if (row >= locator.end || this.used === this.found) this.locate(chunk, (block = row));
          row = this.take(chunk, row, lookUp);
          if (this.used < this.found) break;
        }
      }
    }
  }

  private locate(chunk: ByteString, from: number): void {
    this.block = from;
    this.found = this.locator.locate(chunk, from);
    this.used = 0;
  }

  /** Takes the block's rows from `row` on, and returns where the first that it leaves starts. */
  private take(
    chunk: ByteString,
    row: number,
    lookUp: (start: number, end: number) => Group | undefined,
  ): number {
    const { delimiter, key, value, width, hasHeader, maxLineLength } = this.plan;
    const { decimal } = this.context;
    const { block, found } = this;
    const { positions } = this.locator;
    const scanner = this.scanners[decimal ?? 'point'];
    const data = unsafeView(chunk);
    const lastNeeded = Math.max(key, value);
    // An extra field may be part of another, or the half of a number after its comma.
    const lastAllowed = hasHeader || delimiter === COMMA ? width - 1 : Infinity;
    let { used, lines } = this;
    let group;
    let number = 0;

    for (let field = 0, from = row; used < found; used++) {
      const to = block + positions[used]!;
      if (to < from) continue;
      if (field === key) group = lookUp(from, to);
      if (field === value) {
        scanner.offset = from;
        // Until the decimal mark is known, only an integer is certain.
        const read = decimal ? scanner.tryDouble() : scanner.tryInt();
        if (read === undefined || scanner.offset !== to || !Number.isFinite(read)) break;
        number = read;
      }

      const byte = data[to];
      from = to + 1;
      if (byte === delimiter) {
        field++;
        continue;
      }
      if (byte !== LF && (byte === QUOTE || chunk.at(from++) !== LF)) break;
      if (!group?.plain || field < lastNeeded || field > lastAllowed) break;
      if (data[row] === HASH || to - row > maxLineLength) break;
      group.add(number);
      lines++;
      row = from;
      field = 0;
    }
    this.used = used;
    this.lines = lines;
    return row;
  }
}
