import { Buffer } from 'node:buffer';
import { fstatSync } from 'node:fs';
import { stderr, stdout } from '@bytestring/line-io/node';

/** Control characters, line and paragraph separators, and bidirectional controls, which reorder text. */
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

// `fstatSync` is checked first, because merely accessing `process.stdout` makes a pipe non-blocking.
export const stdoutIsTerminal = (): boolean =>
  fstatSync(1).isCharacterDevice() && process.stdout.isTTY;
export const stdoutIsFile = (): boolean => fstatSync(1).isFile();
export const stderrIsTerminal = (): boolean =>
  fstatSync(2).isCharacterDevice() && process.stderr.isTTY;

const hexOf = (char: string, width: number): string =>
  char.charCodeAt(0).toString(16).padStart(width, '0');

/** Escapes each character that a terminal would act on, except those in `kept`. */
export function escapeControls(text: string, kept = ''): string {
  return text.replace(UNSAFE, (char) =>
    kept.includes(char) ? char : char > '\xff' ? `\\u${hexOf(char, 4)}` : `\\x${hexOf(char, 2)}`,
  );
}

/** Makes JSON text safe for a terminal. A tab or an LF in it can only be whitespace. */
export const escapeInJson = (json: string): string =>
  json.replace(UNSAFE, (char) => ('\t\n'.includes(char) ? char : `\\u${hexOf(char, 4)}`));

/** Returns `value` as one line of JSON that is safe for a terminal. */
export const toJson = (value: unknown): string => escapeInJson(JSON.stringify(value));

function send(sink: ReturnType<typeof stdout>, text: string): void {
  for (let rest = Buffer.from(text); rest.length > 0;) rest = rest.subarray(sink.writeSync(rest));
}

export function printText(text: string): void {
  send(stdout(), text);
}

// The usual colour libraries access `process.stdout` when they load, so these codes are written directly.
const COLOURS = { red: '\x1b[31m', yellow: '\x1b[33m', reset: '\x1b[39m' };

function printMessage(kind: string, colour: 'red' | 'yellow', message: string): void {
  const usesColour = stderrIsTerminal() && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  const label = usesColour ? `${COLOURS[colour]}${kind}:${COLOURS.reset}` : `${kind}:`;
  send(stderr(), `${label} ${escapeControls(message)}\n`);
}

export function printError(message: string, details: readonly string[] = []): void {
  printMessage('error', 'red', message);
  send(stderr(), details.map((line) => `  ${escapeControls(line)}\n`).join(''));
}

/** Prints a warning that does not stop the run, such as that something was guessed or skipped. */
export function printNotice(message: string): void {
  printMessage('notice', 'yellow', message);
}
