import { FULL_BACKEND } from '../../core/backend.js';
import { converterFor } from '../../core/convert/converters.js';
import { recordAssembler } from '../../core/convert/generated-assembler.js';
import { parserFor } from '../filter/parsers.js';
import type { Engine } from './record-pipeline.js';

/** Reads every format and encoding, applies filters, and uses the kernels and generated code. */
export const FULL_ENGINE: Engine = {
  backend: FULL_BACKEND,
  parserFor,
  converterFor,
  assemblerFor: recordAssembler,
};
