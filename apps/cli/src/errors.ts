import { isByteStringError } from '@bytestring/bytes-core';

/** The input is not what the command needs. The exit code is 1. */
export class DataError extends Error {
  constructor(
    message: string,
    /** Lines to print below the message. */
    readonly details: readonly string[] = [],
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** The command line is wrong. The exit code is 2. */
export class UsageError extends Error {}

/** Returns whether the message of `error` is written for the user. */
export const isUserFacing = (error: unknown): error is Error =>
  error instanceof DataError || error instanceof UsageError || isByteStringError(error);
