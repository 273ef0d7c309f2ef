/** How a column writes its times. */
export interface TimeOptions {
  /**
   * `'unix'` for seconds since 1970, `'unix-ms'` for milliseconds, or Unicode's date field symbols, as in
   * `'d.M.yyyy HH:mm'`. By default it is ISO 8601, or the spelling of an access log or of HTTP.
   */
  readonly format?: string | undefined;
  /** The zone of a time that has no offset: an offset such as `'+05:30'`, or an IANA name. The default is UTC. */
  readonly zone?: string | undefined;
}
