// AssemblyScript compiles this file too.

/** How deeply objects and arrays may nest in a line. */
export const MAX_DEPTH = 1000;
