/** The format and the time zone of a column of times. */
export interface TimeOptions {
  /**
   * `'unix'` for seconds since 1970, `'unix-ms'`, `'unix-us'` or `'unix-ns'` for smaller units, or a pattern
   * of Unicode date field symbols, such as `'d.M.yy HH:mm'`. By default, ISO 8601, the time formats of logs
   * and HTTP, and dates in any unambiguous spelling are read.
   */
  readonly format?: string | undefined;
  /**
   * The zone of a time that is written without an offset: a fixed offset such as `'+05:30'`, or an IANA
   * name such as `'Europe/Oslo'`. The default is UTC.
   */
  readonly zone?: string | undefined;
}
