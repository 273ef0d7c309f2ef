import { FULL_BACKEND } from '../scan/backend.js';
import { converterFor } from '../columns/converters.js';
import { recordAssembler } from './generated-assembler.js';
import { parserFor } from './filter/parser.js';
import type { Engine } from './record-pipeline.js';

/** Reads every format and encoding, applies filters, and uses the kernels and generated code. */
export const FULL_ENGINE: Engine = {
  backend: FULL_BACKEND,
  parserFor,
  converterFor,
  assemblerFor: recordAssembler,
};
