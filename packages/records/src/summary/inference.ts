// Reads values whose decimal mark is not known. The first that only one mark can read settles it.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import type { Block } from '../blocks/block.js';
import type { RawRecord } from '../blocks/record-scanner.js';
import { groupedNumber, type Mark, otherMark, plainNumber } from '../convert/numerals.js';
import { type Complaint, complaint, shown } from '../errors.js';
import { type Findings, settledMark } from './findings.js';

const COMMA = 0x2c;
const POINT = 0x2e;
const ZERO = 0x30;
const MARK_NAMES = { '.': 'point', ',': 'comma' };

/** In place of a value that must wait. It gets its row a group, but the kernel does not add it. */
const IN_DOUBT = Number.MAX_VALUE;

/** A value such as `1,234`, under each mark. */
export interface Doubt extends Record<Mark, number> {
  readonly row: number;
}

/** Whether a plain number such as `12.345` could also be twelve thousand. */
function mayBeGrouped(field: ByteString, value: number): boolean {
  const size = Math.abs(value);
  return (
    size >= 1 &&
    size < 1000 &&
    field.at(-4) === POINT &&
    !B.some(B.takeEnd(field, 3), (byte) => byte > ZERO + 9) &&
    B.find(field, (byte) => byte >= ZERO) !== ZERO &&
    field.length <= 8
  );
}

export class MarkInference {
  /** The values of this block that must wait for the mark. */
  doubts: Doubt[] = [];

  constructor(private readonly findings: Findings) {}

  get mark(): Mark | undefined {
    return settledMark(this.findings);
  }

  /** The value of a field; or why it has none, which is `undefined` if neither mark can read it. */
  read(block: Block, row: number, field: ByteString): number | Complaint | undefined {
    const { mark } = this;
    if (mark === undefined) return this.readUnsettled(block, row, field);
    const value = groupedNumber(field, mark);
    if (!Number.isNaN(value)) return value;
    if (Number.isNaN(groupedNumber(field, otherMark(mark)))) return undefined;
    const problem = `${shown(field)} has a decimal ${MARK_NAMES[otherMark(mark)]}, but an earlier value has the other mark`;
    const advice = 'Say which is right with decimal.';
    return { ...complaint('INVALID_SYNTAX', problem, 'decimal', advice), fatal: true };
  }

  private readUnsettled(block: Block, row: number, field: ByteString): number | undefined {
    const plain = plainNumber(field, '.');
    const [point, comma] = mayBeGrouped(field, plain)
      ? [plain, Math.round(plain * 1000)]
      : [groupedNumber(field, '.'), groupedNumber(field, ',')];
    if (point === comma) return point;
    if (Number.isNaN(point) && Number.isNaN(comma)) return undefined;

    const { first } = this.findings;
    if (Number.isNaN(point) || Number.isNaN(comma)) {
      first[Number.isNaN(point) ? 'only ,' : 'only .'] = block.placeOf(row, field);
      return Number.isNaN(point) ? comma : point;
    }
    first[B.includes(field, COMMA) ? 'ambiguous ,' : 'ambiguous .'] ??= block.placeOf(row, field);
    this.doubts.push({ row, '.': point, ',': comma });
    return IN_DOUBT;
  }
}

/** In a row with too many fields, `1,5` between commas may be one number. */
export function checkSplitNumber(row: RawRecord, position: number): Complaint | undefined {
  const [whole = '', fraction = ''] = row
    .contents()
    .slice(position, position + 2)
    .map(String);
  if (whole === '' || !/^\d+(\.\d+)?$/.test(fraction)) return undefined;
  const problem = `${shown(`${whole},${fraction}`)} may be one number, since the row has more fields than others`;
  const advice = 'Put it in quotes, or confirm two fields by setting decimal to ".".';
  return { ...complaint('TRAILING_INPUT', problem, 'decimal', advice), fatal: true };
}
