// The time format of one column. It reads one cell or a block of cells, and writes one time.
import { ascii, type ByteString, concat, toStringLossy } from '@bytestring/bytes-core';
import { checkString, invalidArgument } from '@bytestring/bytes-core/extend';
import { POINT } from '../../scan/ascii.js';
import { type Block, cellAt } from '../../scan/block.js';
import { unpadded } from '../missing.js';
import { plainNumber } from '../numerals.js';
import type { Options } from '../../scan/options.js';
import { NONE } from '../../scan/kernel/memory-map.js';
import type { DateAndTime } from '../../scan/layout.js';
import { KernelModule } from '../../scan/kernel/module.js';
import { BINARY } from './binary.generated.js';
import { MAX_TIME, offsetText } from '../../calendar.js';
import { readStandardTime } from './standard-times.js';
import type { TimeOptions } from './time-options.js';
import { TimePattern } from './time-pattern.js';
import { fromCount, powerOf, readCount, UNIX_FORMATS, withinYears } from './unix-times.js';
import { instantOf, UTC, type Zone, zoneNamed } from './zone.js';

/** The exports of `assembly/`. */
interface TimeKernel {
  /**
   * Puts a column's times in `NUMBERS`, with NaN for a cell that it cannot read, and puts 1 in `CODES` for
   * each time that has no offset. Returns 1 if it read every cell. `clock` is the first cell of the times of day
   * if those are in a column of their own, and otherwise `NONE`.
   */
  readTimes(cell: number, stride: number, count: number, clock: number): number;
}

const module = /* @__PURE__ */ new KernelModule<TimeKernel>(BINARY);

/** A field of more bytes than this is never a time. */
const MAX_TIME_LENGTH = 200;

/** The options of a reader that apply to times. */
type Reading = Pick<Options, 'dateOrder' | 'allowsPadding'>;

export class TimeSyntax {
  /** The power of ten that turns a count into milliseconds, if the times are numbers. */
  readonly power: number | undefined;
  readonly zone: Zone;
  private readonly pattern: TimePattern | undefined;

  /** With `takesCounts` and no format, a number is a Unix time in the unit that its size shows. */
  constructor(
    readonly options: TimeOptions,
    private readonly takesCounts = false,
  ) {
    if (Object(options) !== options)
      throw invalidArgument('options', 'an object such as { format, zone }', options);
    const { format, zone } = options;
    this.zone = zoneNamed(zone);
    this.power = UNIX_FORMATS.get(format);
    this.pattern =
      format === undefined || this.power !== undefined
        ? undefined
        : new TimePattern(checkString(format, 'format'));
  }

  /** Returns the field's time in milliseconds since 1970, or NaN. */
  read(
    whole: ByteString,
    { dateOrder, allowsPadding }: Partial<Reading> = {},
    zone = this.zone,
  ): number {
    const field = allowsPadding ? unpadded(whole) : whole;
    const power = this.power ?? (this.guessesUnit ? powerOf(plainNumber(field, '.')) : NaN);
    if (!Number.isNaN(power)) return readCount(field, power);
    if (field.length > MAX_TIME_LENGTH) return NaN;
    const written = this.pattern
      ? (this.pattern.read(toStringLossy(whole)) ?? this.pattern.read(toStringLossy(field)))
      : readStandardTime(toStringLossy(field), dateOrder);
    if (!written || Number.isNaN(written.local)) return NaN;
    const time =
      written.offset === undefined
        ? instantOf(written.local, zone)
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
    reading: Reading,
    readOther: (field: ByteString, row: number) => number,
  ): Float64Array {
    const { rows, workspace } = block;
    const times = workspace.numbers;
    const pair = block.layout.dateAndTime;
    if (pair && [pair.date, pair.time].includes(block.cellOf(0, index)))
      return this.readPair(block, index, pair, reading, readOther);
    if (this.readInKernel(block, block.cellOf(0, index), NONE, this.zone)) return times;
    // Sorted rows often repeat a time.
    let last: ByteString | undefined;
    let lastTime = NaN;
    for (let row = 0; row < rows; row++) {
      if (!Number.isNaN(times[row])) continue;
      const field = block.bytesOf(block.cellOf(row, index));
      if (!last?.equals(field)) [last, lastTime] = [field, this.read(field, reading)];
      times[row] = Number.isNaN(lastTime) ? readOther(field, row) : lastTime;
    }
    return times;
  }

  /** Returns `undefined` if the format cannot represent the year. */
  write(time: number): string | undefined {
    const { power } = this;
    if (power !== undefined && Number.isNaN(withinYears(time))) return undefined;
    if (power !== undefined)
      return String(power < 0 ? BigInt(time) * 10n ** BigInt(-power) : time / 10 ** power);
    const offset = this.zone.offsetAt(time);
    if (Math.abs(time + offset) > MAX_TIME) return undefined;
    if (this.pattern) return this.pattern.write(time + offset, offset);
    const text = new Date(time + offset).toISOString();
    return this.zone === UTC ? text : text.slice(0, -1) + offsetText(offset);
  }

  /** Returns whether `time` is in an hour that the clocks repeat, and would be read back as the earlier one. */
  readsBackAsOther(time: number): boolean {
    const { zone, pattern } = this;
    if (zone === UTC || !pattern?.isLocalTime) return false;
    return instantOf(time + zone.offsetAt(time), zone) !== time;
  }

  private get guessesUnit(): boolean {
    return this.takesCounts && this.options.format === undefined;
  }

  /** Reads each date with its time of day. A format that fits only the wanted one of the two reads just that. */
  private readPair(
    block: Block,
    index: number,
    { date, time, isUtc }: DateAndTime,
    reading: Reading,
    readOther: (field: ByteString, row: number) => number,
  ): Float64Array {
    const times = block.workspace.numbers;
    const zone = isUtc ? UTC : this.zone;
    if (this.readInKernel(block, date, time, zone)) return times;
    const space = ascii(' ');
    for (let row = 0; row < block.rows; row++) {
      if (!Number.isNaN(times[row])) continue;
      const at = (column: number): ByteString => block.bytesOf(block.cellOf(row, column));
      const [own, both] = [at(index), concat([at(cellAt(date)), space, at(cellAt(time))])];
      times[row] = this.read(both, reading, zone);
      if (Number.isNaN(times[row]) && this.options.format)
        times[row] = this.read(own, reading, zone);
      if (Number.isNaN(times[row])) times[row] = readOther(own.length > 1 ? both : own, row);
    }
    return times;
  }

  /** Leaves NaN for each cell that the kernel has not read. Returns true only if every cell has been read. */
  private readInKernel(block: Block, first: number, clock: number, zone: Zone): boolean {
    const { kernel, rows, stride, workspace } = block;
    const { numbers: times, codes: areLocal } = workspace;
    const { power } = this;
    const hasCounts =
      power !== undefined || (this.guessesUnit && plainNumber(block.bytesOf(first), '.') > 0);
    if (kernel && hasCounts && clock === NONE) {
      kernel.readNumbers(first, stride, rows, POINT);
      for (let row = 0; row < rows; row++)
        times[row] = fromCount(times[row]!, power ?? powerOf(times[row]!));
      return false;
    }
    const timeKernel = kernel && !this.pattern && workspace.load(module);
    if (!timeKernel) {
      times.fill(NaN, 0, rows);
      return false;
    }
    const hasAll = timeKernel.readTimes(first, stride, rows, clock) !== 0;
    for (let row = 0; zone !== UTC && row < rows; row++)
      if (areLocal[row] && !Number.isNaN(times[row])) times[row] = instantOf(times[row]!, zone);
    return hasAll;
  }
}
