import { ExactSum, type ExactSumState } from '@bytestring/numeric-read/sum';

export type SummaryState = readonly [min: number, max: number, sum: ExactSumState];

/** The statistics of some values. They do not depend on order, so threads cannot change them. */
export class Summary {
  min = Infinity;
  max = -Infinity;
  readonly total = new ExactSum();

  get state(): SummaryState {
    return [this.min, this.max, this.total.state];
  }

  add(value: number): void {
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
    this.total.add(value);
  }

  merge([min, max, sum]: SummaryState): void {
    this.min = Math.min(this.min, min);
    this.max = Math.max(this.max, max);
    this.total.merge(sum);
  }
}
