// A server's log format, as plain data: the steps that cut a line, and the columns that they give.

/** How to find the end of one field. */
export interface Step {
  /** What a message calls the field. */
  readonly name: string;
  /**
   * - `word` has no spaces, except for `innerSpaces` of them.
   * - `ident` is a word that is not an address, if the user after it has spaces.
   * - `list` is words joined by `, ` or ` : `.
   * - `text` is anything.
   * - `user` is text before a time in brackets, unless it looks like other fields.
   * - `time` is text in brackets, and has none itself.
   */
  readonly content: 'word' | 'ident' | 'list' | 'text' | 'user' | 'time';
  /** The literal text after the field. */
  readonly after: string;
  /**
   * The field ends where this first occurs, or at the end of the line if it is empty. By default it is
   * `after`.
   */
  readonly anchor?: string;
  /** The field ends this many occurrences of `after` before the anchor, since it may hold `after` too. */
  readonly stepsBack?: number;
  readonly innerSpaces?: number;
  /** Whether a quote that is not escaped must end it. */
  readonly inQuotes?: boolean;
  /** Text that it must not hold, since that would mean that an earlier field ended too soon. */
  readonly excludes?: string;
  readonly mayBeEmpty?: boolean;
  /** Whether the line may end with this field. The later ones are then empty. */
  readonly mayEndLine?: boolean;
}

export interface LogColumn {
  /** The first is the one that is listed. */
  readonly names: readonly string[];
  /** The number of a step, or a part of the request. */
  readonly source: number | RequestPart;
  /** Takes only what is before the first `?`, or only what starts there. */
  readonly cut?: 'before query' | 'from query';
}

export const REQUEST_PARTS = ['method', 'path', 'protocol'] as const;
export type RequestPart = (typeof REQUEST_PARTS)[number];

export interface LogPattern {
  /** The literal text before the first field. */
  readonly prefix: string;
  readonly steps: readonly Step[];
  /** The number of the step whose field is the request line, if there is one. */
  readonly request: number | undefined;
  /** The columns that a row has when all are wanted, and that positions count. */
  readonly columns: readonly LogColumn[];
  /** Further columns, which are found only by name. */
  readonly extras: readonly LogColumn[];
}

/** Where a column's field is among those of the steps, which the parts of the request follow. */
export const sourceIndex = ({ steps }: LogPattern, { source }: LogColumn): number =>
  typeof source === 'number' ? source : steps.length + REQUEST_PARTS.indexOf(source);
