// Infers which columns of text hold numbers or booleans, for output that has types.
import { utf8 } from '@bytestring/bytes-core';
import { markFor, markShownBy } from '../columns/decimal-mark.js';
import { isMissingNumber } from '../columns/missing.js';
import { LITERAL, NULL, STRING } from '../scan/kernel/memory-map.js';
import type { Options } from '../scan/options.js';
import type { Value, Values } from './values.js';

export type InferredType = 'number' | 'boolean' | undefined;

/** A row, with the options of the reader that it came from. */
export interface SampleRow {
  readonly values: Values;
  readonly options: Options;
}

/** A number of JSON, with either decimal mark. It has no leading zeros. */
const NUMERAL = /^-?(?:0|[1-9]\d*)(?:([.,])\d+)?(?:e[+-]?\d+)?$/i;

const isUntyped = (value: Value | undefined): value is Value =>
  value !== undefined && value.kind < STRING;

function literalOf(text: string, type: InferredType, options: Options): string | undefined {
  if (type === 'boolean') return /^(true|false)$/i.test(text) ? text.toLowerCase() : undefined;
  const [numeral, mark] = NUMERAL.exec(text) ?? [];
  if (mark === undefined) return numeral;
  return mark === markFor(utf8(text), undefined, options) ? text.replace(',', '.') : undefined;
}

export class InferredTypes {
  /** For each column that the sample has. */
  readonly types: readonly InferredType[];
  /** The options of each reader, with the decimal mark that its rows in the sample agree on. */
  private readonly settled = new Map<Options, Options>();

  constructor(sample: readonly SampleRow[], width: number) {
    for (const options of new Set(sample.map((row) => row.options))) {
      const marks = sample
        .flatMap((row) => (row.options === options ? row.values.filter(isUntyped) : []))
        .filter(({ text }) => NUMERAL.test(text))
        .map(({ text }) => markShownBy(utf8(text), undefined, options));
      const [shown, other] = (['.', ','] as const).filter((mark) => marks.includes(mark));
      this.settled.set(options, {
        ...options,
        decimal: options.decimal ?? (other ? undefined : shown),
      });
    }
    this.types = Array.from({ length: width }, (_, column) =>
      (['number', 'boolean'] as const).find((type) => {
        const kinds = sample
          .filter(({ values }) => isUntyped(values[column]))
          .map(({ values, options }) => this.as(type, values[column]!, options).kind);
        return kinds.includes(LITERAL) && kinds.every((kind) => kind >= LITERAL);
      }),
    );
  }

  optionsFor(options: Options): Options {
    return this.settled.get(options) ?? options;
  }

  apply({ values, options }: SampleRow): Values {
    return values.map((value, column) => {
      const type = this.types[column];
      return type && isUntyped(value) ? this.as(type, value, options) : value;
    });
  }

  private as(type: InferredType, value: Value, options: Options): Value {
    if (isMissingNumber(utf8(value.text), options)) return { text: '', kind: NULL };
    const text = literalOf(value.text, type, this.optionsFor(options));
    return text === undefined ? value : { text, kind: LITERAL };
  }
}
