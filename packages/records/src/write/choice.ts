import { invalidArgument } from '@bytestring/bytes-core/extend';
import type { NamedColumn } from '../column.js';
import { formatOf } from '../formats/choice.js';
import { optionsOf } from '../scan/options.js';
import type { WriterDialect } from '../writer-dialect.js';
import { DelimitedEncoder } from './delimited/encoder.js';
import type { Encoder } from './encoder.js';
import { JsonArrayEncoder } from './json-lines/array-encoder.js';
import { JsonEncoder } from './json-lines/encoder.js';

export function encoderOf(columns: readonly NamedColumn[], dialect: WriterDialect): Encoder {
  optionsOf(dialect);
  const { name, definition } = formatOf(dialect);
  if (name === 'delimited') return new DelimitedEncoder(columns, dialect);
  if (name === 'json-lines') return new JsonEncoder(columns, dialect);
  if (name === 'json-array') return new JsonArrayEncoder(columns, dialect, definition as string);
  throw invalidArgument(
    'format',
    'a format that can be written: delimited text, jsonLines or jsonArray()',
    name,
  );
}
