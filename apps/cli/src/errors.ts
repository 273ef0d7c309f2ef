import { isByteStringError } from '@bytestring/bytes-core';

/** The input is not what the command needs. The exit code is 1. */
export class BadData extends Error {
  constructor(
    message: string,
    /** Lines to print below the message. */
    readonly details: readonly string[] = [],
  ) {
    super(message);
  }
}

/** The command line is wrong. The exit code is 2. */
export class BadUsage extends Error {}

/** No row of one file has a field that was asked for, though another file of the same log may. */
export class AbsentField extends BadUsage {}

/** Whether its message is written for the user. */
export const isForUser = (error: unknown): error is Error =>
  error instanceof BadData || error instanceof BadUsage || isByteStringError(error);
