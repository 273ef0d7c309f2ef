// Reads values whose decimal mark is not known. The first value that is valid with only one mark decides
// it.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { COMMA, POINT, ZERO } from '../../core/ascii.js';
import type { Block } from '../../core/block.js';
import {
  groupedNumber,
  type DecimalMark,
  otherMark,
  plainNumber,
} from '../../core/convert/numerals.js';
import { type RowProblem, rowProblem, excerpt } from '../../errors.js';
import { type Findings, knownMark } from './findings.js';

const MARK_NAMES = { '.': 'point', ',': 'comma' };

/**
 * A placeholder for a value that is deferred until the mark is known. Its row gets a group, but the
 * placeholder is never added.
 */
const DEFERRED = Number.MAX_VALUE;

/** A value such as `1,234`, as it reads with each decimal mark. */
export interface Ambiguity extends Record<DecimalMark, number> {
  readonly row: number;
}

/** Returns whether the point in a number such as `12.345` could also be a thousands separator. */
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
  /** The values of the current block that are deferred until the mark is known. */
  readonly ambiguities: Ambiguity[] = [];

  constructor(private readonly findings: Findings) {}

  get mark(): DecimalMark | undefined {
    return knownMark(this.findings);
  }

  /**
   * Returns the value of a field. Returns NaN if it is not a number with either mark, and a problem if it
   * contradicts the known mark.
   */
  read(block: Block, row: number, field: ByteString): number | RowProblem {
    const { mark } = this;
    if (mark === undefined) return this.readWithUnknownMark(block, row, field);
    const value = groupedNumber(field, mark);
    if (!Number.isNaN(value)) return value;
    if (Number.isNaN(groupedNumber(field, otherMark(mark)))) return NaN;
    const problem = `${excerpt(field)} has a decimal ${MARK_NAMES[otherMark(mark)]}, but an earlier value has the other mark`;
    const advice = 'Set decimal to the correct mark.';
    return { ...rowProblem('INVALID_SYNTAX', problem, 'decimal', advice), fatal: true };
  }

  private readWithUnknownMark(block: Block, row: number, field: ByteString): number {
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
