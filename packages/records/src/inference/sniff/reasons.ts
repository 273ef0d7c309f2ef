import type { Dialect } from '../../dialect.js';
import type { Notice } from '../../errors.js';

/** Why `sniff` set an option as it did. */
export interface Reason extends Notice {
  readonly option: keyof Dialect;
  /** Whether a wrong guess could go unnoticed, in which case the message should be shown to the user. */
  readonly doubtful: boolean;
}

export type Explain = (option: Reason['option'], message: string, doubtful?: boolean) => void;

/** A format that was recognized in a sample, and a sentence that states the evidence. */
export interface Recognized {
  readonly dialect: Dialect;
  readonly message: string;
}
