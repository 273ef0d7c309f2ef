import { mergeSummaries, type Summary } from '@bytestring/records';
import type { Row } from './figures.js';

const unitsOf = ({ unit, units }: Summary<Row>): string => JSON.stringify([unit, units]);

/**
 * Combines the summaries of several files. Two parts are merged when they hold equally many files, so few parts
 * are kept at a time, and no value is copied more than a logarithmic number of times.
 */
export class SummaryMerger {
  private readonly parts: { readonly summary: Summary<Row>; readonly files: number }[] = [];

  add(summary: Summary<Row>): void {
    const { parts } = this;
    // Another unit may be an error, which should name this file.
    const hasOtherUnit = parts.some((part) => unitsOf(part.summary) !== unitsOf(summary));
    let files = 1;
    while (parts.length > 0 && (hasOtherUnit || parts.at(-1)!.files <= files)) {
      const earlier = parts.pop()!;
      summary = mergeSummaries([earlier.summary, summary]);
      files += earlier.files;
    }
    parts.push({ summary, files });
  }

  /** `undefined` if nothing was added. */
  get summary(): Summary<Row> | undefined {
    const summaries = this.parts.map(({ summary }) => summary);
    return summaries.length > 1 ? mergeSummaries(summaries) : summaries[0];
  }
}
