import { ByteStringError } from '@bytestring/bytes-core';
import type { Engine } from '../read/record-pipeline.js';
import { plainAssembler } from '../read/assembler.js';
import { converterFor } from '../columns/converters.js';
import { encodingName } from '../scan/decoder.js';
import type { Format } from '../scan/format.js';
import { WorkspacePool } from '../scan/kernel/workspace-pool.js';
import { Workspace } from '../scan/kernel/workspace.js';
import type { Backend } from '../scan/parser.js';
import { DetectingParser } from '../detect/parser.js';
import type { Dialect } from '../dialect.js';
import { PlainDelimitedSplitter } from '../formats/delimited/plain-splitter.js';

const needsMainEntry = (feature: string): string =>
  `To ${feature}, import the reader from @bytestring/records rather than from its /csv entry.`;

const backend: Backend = {
  workspaces: /* @__PURE__ */ new WorkspacePool((_, spare) => spare ?? new Workspace()),
  createTranscoder(encoding) {
    throw new ByteStringError(
      'UNSUPPORTED_ENCODING',
      needsMainEntry(`read ${encodingName(encoding)}`),
    );
  },
};

const format: Format = { name: 'delimited', open: (input) => new PlainDelimitedSplitter(input) };

/** Reads delimited text in UTF-8, in JavaScript alone. */
export const CSV_ENGINE: Engine = {
  backend,
  parserFor(dialect, selection, start) {
    for (const option of ['format', 'where'] as const)
      if ((Object(dialect) as Dialect)[option] !== undefined)
        throw new ByteStringError('INVALID_ARGUMENT', needsMainEntry(`use the option ${option}`));
    return new DetectingParser(backend, format, dialect, selection, start);
  },
  converterFor,
  assemblerFor: plainAssembler,
};
