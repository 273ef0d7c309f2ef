import type { Dialect } from '../../dialect.js';
import type { Notice } from '../../errors.js';

/** Why `sniff` set an option as it did. */
export interface Reason extends Notice {
  readonly option: keyof Dialect;
  /** Whether a wrong guess here could go unnoticed, so that the user should be told of it. */
  readonly doubtful: boolean;
}

export type Explain = (option: Reason['option'], message: string, doubtful?: boolean) => void;

/** A format that a sample has, and the evidence in a sentence. */
export interface Recognized {
  readonly dialect: Dialect;
  readonly message: string;
}
