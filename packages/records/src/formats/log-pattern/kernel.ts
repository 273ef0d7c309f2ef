import { BACKSLASH, CLOSE_BRACKET, LF, OPEN_BRACKET, QUOTE, SPACE } from '../../scan/ascii.js';
import type { KernelSplitter } from '../../scan/format.js';
import { NONE } from '../../scan/kernel/memory-map.js';
import { KernelModule } from '../../scan/kernel/module.js';
import type { Workspace } from '../../scan/kernel/workspace.js';
import { BINARY } from './binary.generated.js';
import type { ByteStep, Matcher } from './matcher.js';
import * as map from './memory-map.js';
import { type LogColumn, sourceIndex } from './pattern.js';

/** The exports of `assembly/`. */
interface PatternKernel extends KernelSplitter {
  /** `request` is the field to split into its parts, or `NONE`. `extras` is how many of those have columns. */
  start(prefixLength: number, steps: number, request: number, tail: number, extras: number): void;
}

const CUTS = { whole: map.WHOLE, 'before query': map.BEFORE_QUERY, 'from query': map.FROM_QUERY };
/** No line contains this byte. As an anchor it means the end of the line, and as a stop it means none. */
const NO_BYTE = LF;

const module = /* @__PURE__ */ new KernelModule<PatternKernel>(BINARY);

/** The kernel handles only a user name of one word, which simply ends at the literal after it. */
const simplified = (step: ByteStep): ByteStep =>
  step.content === 'user'
    ? {
        ...step,
        isWord: true,
        anchor: step.after,
        stepsBack: 0,
        excludes: Uint8Array.of(CLOSE_BRACKET),
      }
    : step;

function spacesOf({ content, isPadded, innerSpaces }: ByteStep): number {
  if (content === 'rest') return isPadded ? map.PADDED_REST : map.REST;
  if (isPadded) return content === 'text' ? map.PADDED_TEXT : map.PADDED_WORD;
  return content === 'list' ? map.LIST : innerSpaces;
}

function writeStep(memory: Uint8Array, address: number, step: ByteStep): void {
  const { content, isWord, after, excludes } = step;
  const anchor = step.anchor.length > 0 ? step.anchor : Uint8Array.of(NO_BYTE);
  const forbidden = [
    isWord ? SPACE : content === 'time' ? OPEN_BRACKET : NO_BYTE,
    excludes[0] ?? NO_BYTE,
  ];
  [anchor[0]!, ...forbidden].forEach((byte, i) =>
    memory.fill(byte, address + map.STEP_STOPS + 16 * i, address + map.STEP_STOPS + 16 * (i + 1)),
  );
  const view = new DataView(memory.buffer, address);
  const set = (offset: number, value: number): void => view.setInt32(offset, value, true);
  set(map.STEP_ANCHOR_LENGTH, anchor.length);
  set(map.STEP_AFTER_LENGTH, after.length);
  set(map.STEP_MIN_LENGTH, Number(!step.mayBeEmpty));
  set(map.STEP_SPACES, spacesOf(step));
  set(map.STEP_BACK, step.stepsBack);
  set(map.STEP_SEPARATOR, after[0] ?? NONE);
  const isPassable =
    anchor[0]! >= SPACE && ![...forbidden, QUOTE, BACKSLASH, CLOSE_BRACKET].includes(anchor[0]!);
  set(map.STEP_PASSABLE, isPassable ? anchor[0]! : NONE);
  set(map.STEP_MAY_END_LINE, Number(step.mayEndLine));
  memory.set(anchor, address + map.STEP_ANCHOR);
}

/**
 * `outputs` has the column of each cell of a row, and `extras` is how many of those have columns. With `wantsAll`, a line
 * that has more is left to the plain splitter. Returns `undefined` if the pattern is too large for the kernel, or
 * without WebAssembly.
 */
export function startPatternKernel(
  workspace: Workspace,
  { pattern, prefix, steps, ignoresRest }: Matcher,
  outputs: readonly LogColumn[],
  { extras, wantsAll }: { readonly extras: number; readonly wantsAll: boolean },
): KernelSplitter | undefined {
  const literals = [prefix, ...steps.map(({ anchor }) => anchor)];
  const fits =
    steps.length <= map.MAX_STEPS &&
    outputs.length <= map.MAX_OUTPUTS &&
    literals.every(({ length }) => length <= map.MAX_ANCHOR_LENGTH);
  const kernel = fits ? workspace.load(module) : undefined;
  if (!kernel) return undefined;

  const memory = workspace.bytes;
  memory.set(prefix, map.PREFIX);
  steps.forEach((step, i) => writeStep(memory, map.STEPS + i * map.STEP_SIZE, simplified(step)));
  new Int32Array(memory.buffer, map.OUTPUTS).set(
    outputs.flatMap((column) => [sourceIndex(pattern, column), CUTS[column.cut ?? 'whole']]),
  );
  const wantsParts = outputs.some(({ source }) => typeof source !== 'number');
  const ofExtras = wantsAll ? map.KNOWN_EXTRAS : map.ANY_EXTRAS;
  const tail = pattern.hasExtras ? ofExtras : ignoresRest ? map.ANYTHING : map.NOTHING;
  kernel.start(prefix.length, steps.length, wantsParts ? pattern.request! : NONE, tail, extras);
  return kernel;
}
