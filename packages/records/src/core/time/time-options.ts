/** The format and the time zone of a column of times. */
export interface TimeOptions {
  /**
   * `'unix'` for seconds since 1970, `'unix-ms'` for milliseconds, or a pattern of Unicode date field
   * symbols, such as `'d.M.yyyy HH:mm'`. By default, ISO 8601 and the time formats of access logs and HTTP
   * are read.
   */
  readonly format?: string | undefined;
  /**
   * The zone of a time that is written without an offset: a fixed offset such as `'+05:30'`, or an IANA
   * name such as `'Europe/Oslo'`. The default is UTC.
   */
  readonly zone?: string | undefined;
}
