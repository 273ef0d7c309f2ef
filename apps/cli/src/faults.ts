/** The input is not what the command needs. The exit code is 1. */
export class BadData extends Error {}

/** The command line is wrong. The exit code is 2. */
export class BadUsage extends Error {}
