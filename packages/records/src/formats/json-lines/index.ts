import type { Format } from '../../scan/format.js';
import type { Dialect } from '../../dialect.js';
import { KernelModule } from '../../scan/kernel/module.js';
import type { KeyedKernel } from '../keyed/splitter.js';
import { BINARY } from './binary.generated.js';
import { JsonSplitter } from './splitter.js';

const module = /* @__PURE__ */ new KernelModule<KeyedKernel>(BINARY);

export const jsonLinesFormat: Format = {
  name: 'json-lines',
  mayAddColumns: true,
  open: (input) => new JsonSplitter(input, module),
};

/**
 * The dialect of JSON Lines, which has one JSON object or array on each line. A column's name is a key, a
 * dotted path such as `req.url`, or a JSON Pointer such as `/tags/0`. A `null` and an absent key are
 * missing values. A line that `JSON.parse` would reject is a bad row, even if the error is outside the
 * columns that you read. The record writers accept this dialect too.
 *
 * @example
 * const log = utf8('{"req":{"url":"/a"},"ms":1.5}\n{"req":{"url":"/b"}}\n');
 * const columns = { url: text('req.url'), ms: optional(double()) };
 * [...recordsSync(log, columns, jsonLines)]; // => [{ url: '/a', ms: 1.5 }, { url: '/b', ms: undefined }]
 */
export const jsonLines: Dialect = { format: jsonLinesFormat };
