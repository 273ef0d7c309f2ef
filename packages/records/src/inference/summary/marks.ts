// Reads values whose decimal mark is not known. The first that only one mark can read settles it.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { COMMA, POINT, ZERO } from '../../core/ascii.js';
import type { Block } from '../../core/block.js';
import { groupedNumber, type Mark, otherMark, plainNumber } from '../../core/convert/numerals.js';
import { type RowProblem, rowProblem, shown } from '../../errors.js';
import { type Findings, settledMark } from './findings.js';

const MARK_NAMES = { '.': 'point', ',': 'comma' };

/** In place of a value that must wait. It gets its row a group, but the kernel does not add it. */
const DEFERRED = Number.MAX_VALUE;

/** A value such as `1,234`, under each mark. */
export interface Ambiguity extends Record<Mark, number> {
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
  readonly ambiguities: Ambiguity[] = [];

  constructor(private readonly findings: Findings) {}

  get mark(): Mark | undefined {
    return settledMark(this.findings);
  }

  /** The value of a field; or why it has none, which is NaN if neither mark can read it. */
  read(block: Block, row: number, field: ByteString): number | RowProblem {
    const { mark } = this;
    if (mark === undefined) return this.readUnsettled(block, row, field);
    const value = groupedNumber(field, mark);
    if (!Number.isNaN(value)) return value;
    if (Number.isNaN(groupedNumber(field, otherMark(mark)))) return NaN;
    const problem = `${shown(field)} has a decimal ${MARK_NAMES[otherMark(mark)]}, but an earlier value has the other mark`;
    const advice = 'Say which is right with decimal.';
    return { ...rowProblem('INVALID_SYNTAX', problem, 'decimal', advice), fatal: true };
  }

  private readUnsettled(block: Block, row: number, field: ByteString): number {
    const plain = plainNumber(field, '.');
    const [point, comma] = mayBeGrouped(field, plain)
      ? [plain, Math.round(plain * 1000)]
      : [groupedNumber(field, '.'), groupedNumber(field, ',')];
    if (point === comma) return point;
    if (Number.isNaN(point) && Number.isNaN(comma)) return NaN;

    const { first } = this.findings;
    if (Number.isNaN(point) || Number.isNaN(comma)) {
      first[Number.isNaN(point) ? 'only ,' : 'only .'] = block.placeOf(row, field);
      return Number.isNaN(point) ? comma : point;
    }
    first[B.includes(field, COMMA) ? 'ambiguous ,' : 'ambiguous .'] ??= block.placeOf(row, field);
    this.ambiguities.push({ row, '.': point, ',': comma });
    return DEFERRED;
  }
}
