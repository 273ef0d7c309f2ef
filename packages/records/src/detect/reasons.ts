import type { Dialect } from '../dialect.js';
import type { Notice } from '../errors.js';

/** Why an option was detected as it was. */
export interface Reason extends Notice {
  readonly option: keyof Dialect;
  /** Whether the user should see the message, because lines were left out or a header was assumed. */
  readonly doubtful: boolean;
}

/** The options that a rule has found, and the evidence for them in a sentence. */
export interface Finding {
  readonly options: Dialect;
  readonly message: string;
  readonly doubtful?: boolean;
}

/** A dialect, and the reasons for the options that were added to it. */
export class Findings {
  readonly reasons: Reason[] = [];

  constructor(public dialect: Dialect) {}

  /** The reason is filed under the first of the options. */
  add(finding: Finding | undefined): void {
    if (!finding) return;
    const { options, message, doubtful = false } = finding;
    this.dialect = { ...this.dialect, ...options };
    this.reasons.push({ option: Object.keys(options)[0] as keyof Dialect, message, doubtful });
  }
}

/** Returns the reasons that the user should see, such as the count of the lines of a title. */
export const titleNotices = (reasons: readonly Reason[]): Notice[] =>
  reasons.filter(({ doubtful }) => doubtful).map(({ option, message }) => ({ option, message }));
