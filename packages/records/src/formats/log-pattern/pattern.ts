// A server's log format, as plain data: the steps that split a line, and the columns that they produce.

/** How to find the end of one field. */
export interface Step {
  /** The field's name in error messages. */
  readonly name: string;
  /**
   * - `word` has no spaces, except for `innerSpaces` of them.
   * - `ident` is a word that is not an address, if the user after it has spaces.
   * - `list` is words joined by `, ` or ` : `.
   * - `text` is anything.
   * - `user` is text before a time in brackets, unless it looks like other fields.
   * - `time` is text in brackets that contains no brackets itself.
   * - `rest` is the rest of the line.
   */
  readonly content: 'word' | 'ident' | 'list' | 'text' | 'user' | 'time' | 'rest';
  /** The literal text after the field. */
  readonly after: string;
  /**
   * The field ends at the first occurrence of this text, or at the end of the line if this is empty. The
   * default is `after`.
   */
  readonly anchor?: string;
  /** The field ends this many occurrences of `after` before the anchor, since it may contain `after` too. */
  readonly stepsBack?: number;
  readonly innerSpaces?: number;
  /** Whether the field is in quotes, and so cannot run past an unescaped quote. */
  readonly inQuotes?: boolean;
  /** Text that the field must not contain, since that would mean that an earlier field ended too soon. */
  readonly excludes?: string;
  readonly mayBeEmpty?: boolean;
  /** Whether the line may end with this field. The later fields are then empty. */
  readonly mayEndLine?: boolean;
  /** Whether spaces before the field are padding, and for `text` also those after it. */
  readonly isPadded?: boolean;
  /** Whether a backslash is an ordinary character in the field. */
  readonly isVerbatim?: boolean;
}

export interface LogColumn {
  /** The column's names. The first is the one that appears in the header. */
  readonly names: readonly string[];
  /** The index of a field, as in `sourceIndex`, or a part of the request. */
  readonly source: number | RequestPart;
  /** Takes only the text before the first `?`, or only the text from that `?` on. */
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
  /** The columns of a row when all fields are wanted. A position is an index into this list. */
  readonly columns: readonly LogColumn[];
  /** The columns that are found only by name. */
  readonly aliases: readonly LogColumn[];
  /** Whether any number of further fields may follow the last step. The pattern must have a request. */
  readonly hasExtras?: boolean;
}

/** Returns the index of a column's field. The steps come first, then the parts of the request, then the extras. */
export const sourceIndex = ({ steps }: LogPattern, { source }: LogColumn): number =>
  typeof source === 'number' ? source : steps.length + REQUEST_PARTS.indexOf(source);
