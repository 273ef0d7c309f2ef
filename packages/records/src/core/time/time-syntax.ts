// The time format of one column. It reads one cell or a block of cells, and writes one time.
import { type ByteString, toStringLossy } from '@bytestring/bytes-core';
import { checkString, invalidArgument } from '@bytestring/bytes-core/extend';
import type { Block } from '../block.js';
import { plainNumber } from '../convert/numerals.js';
import { NONE } from '../kernel/memory-map.js';
import { KernelModule } from '../kernel/module.js';
import { BINARY } from './binary.generated.js';
import { MAX_TIME, offsetText, SECOND } from './calendar.js';
import { readStandardTime } from './standard-times.js';
import type { TimeOptions } from './time-options.js';
import { TimePattern } from './time-pattern.js';
import { instantOf, UTC, type Zone, zoneNamed } from './zone.js';

/** The exports of `assembly/`. */
interface TimeKernel {
  /**
   * Puts a column's times in `NUMBERS`, with NaN for a cell that it cannot read, and puts 1 in `CODES` for
   * each time that has no offset. Returns 1 if it read every cell.
   */
  readTimes(cell: number, stride: number, count: number): number;
}

const module = /* @__PURE__ */ new KernelModule<TimeKernel>(BINARY);

/** A field of more bytes than this is never a time. */
const MAX_TIME_LENGTH = 200;
const UNITS: Readonly<Record<string, number>> = { unix: SECOND, 'unix-ms': 1 };

/**
 * Returns whole milliseconds, rounded down, or NaN. Rounding to microseconds first removes the
 * floating-point error of the multiplication.
 */
function fromUnits(value: number, unit: number): number {
  const time = Number.isInteger(value)
    ? value * unit
    : Math.floor(Math.round(value * unit * 1000) / 1000);
  return Math.abs(time) <= MAX_TIME ? time + 0 : NaN;
}

export class TimeSyntax {
  /** The milliseconds in one unit, if the times are numbers. */
  readonly unit: number | undefined;
  readonly zone: Zone;
  private readonly pattern: TimePattern | undefined;

  constructor(readonly options: TimeOptions) {
    if (Object(options) !== options)
      throw invalidArgument('options', 'an object such as { format, zone }', options);
    const { format, zone } = options;
    this.zone = zoneNamed(zone);
    this.unit =
      format === undefined || !Object.hasOwn(UNITS, checkString(format, 'format'))
        ? undefined
        : UNITS[format];
    this.pattern = format === undefined || this.unit ? undefined : new TimePattern(format);
  }

  /** Returns the field's time in milliseconds since 1970, or NaN. */
  read(field: ByteString): number {
    if (this.unit) return fromUnits(plainNumber(field, '.'), this.unit);
    if (field.length > MAX_TIME_LENGTH) return NaN;
    const written = this.pattern
      ? this.pattern.read(toStringLossy(field))
      : readStandardTime(toStringLossy(field));
    if (!written || Number.isNaN(written.local)) return NaN;
    const time =
      written.offset === undefined
        ? instantOf(written.local, this.zone)
        : written.local - written.offset;
    return Math.abs(time) <= MAX_TIME ? time : NaN;
  }

  /**
   * Reads the times of the wanted column `index` into the workspace's `numbers`. `readOther` is called for
   * each cell that is not a time.
   */
  readColumn(
    block: Block,
    index: number,
    readOther: (field: ByteString, row: number) => number,
  ): Float64Array {
    const { rows, workspace } = block;
    const times = workspace.numbers;
    if (this.readInKernel(block, index)) return times;
    // Sorted rows often repeat a time.
    let last: ByteString | undefined;
    let lastTime = NaN;
    for (let row = 0; row < rows; row++) {
      if (!Number.isNaN(times[row])) continue;
      const field = block.bytesOf(block.cellOf(row, index));
      if (!last?.equals(field)) [last, lastTime] = [field, this.read(field)];
      times[row] = Number.isNaN(lastTime) ? readOther(field, row) : lastTime;
    }
    return times;
  }

  /** Returns `undefined` if the format cannot represent the year. */
  write(time: number): string | undefined {
    if (this.unit) return String(time / this.unit);
    const offset = this.zone.offsetAt(time);
    if (Math.abs(time + offset) > MAX_TIME) return undefined;
    if (this.pattern) return this.pattern.write(time + offset, offset);
    const text = new Date(time + offset).toISOString();
    return this.zone === UTC ? text : text.slice(0, -1) + offsetText(offset);
  }

  /** Leaves NaN for each cell that the kernel has not read. Returns true only if every cell has been read. */
  private readInKernel(block: Block, index: number): boolean {
    const { kernel, rows, stride, workspace } = block;
    const { numbers: times, codes: areLocal } = workspace;
    const { unit, zone } = this;
    const first = block.cellOf(0, index);
    if (kernel && unit) {
      kernel.readNumbers(first, stride, rows, unit === 1 ? NONE : '.'.charCodeAt(0));
      for (let row = 0; row < rows; row++) times[row] = fromUnits(times[row]!, unit);
      return false;
    }
    const timeKernel = kernel && !this.pattern && workspace.load(module);
    if (!timeKernel) {
      times.fill(NaN, 0, rows);
      return false;
    }
    const hasAll = timeKernel.readTimes(first, stride, rows) !== 0;
    for (let row = 0; zone !== UTC && row < rows; row++)
      if (areLocal[row] && !Number.isNaN(times[row])) times[row] = instantOf(times[row]!, zone);
    return hasAll;
  }
}
