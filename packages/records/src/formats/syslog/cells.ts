// The cells of a row of syslog. AssemblyScript compiles this file too.

export const TIME = 0;
export const HOST = 1;
export const PROGRAM = 2;
export const PID = 3;
export const MESSAGE = 4;
export const PRIORITY = 5;
export const MSGID = 6;
export const DATA = 7;

/** How many cells a line needs: without a priority, with one, and in RFC 5424. */
export const PLAIN_WIDTH = 5;
export const PRIORITY_WIDTH = 6;
export const FULL_WIDTH = 8;

/** The length of `Mar  1 10:00:00`. */
export const TRADITIONAL_TIME_LENGTH = 15;
/** Everything before the message must lie within this many bytes. */
export const MAX_HEADER_LENGTH = 65_536;
