import { Buffer } from 'node:buffer';
import { fstatSync } from 'node:fs';
import { stderr, stdout } from '@bytestring/line-io/node';
import colors from 'picocolors';

/** Controls, line separators, and the marks that reorder text. */
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

// Asked in this order, because merely touching `process.stdout` makes a pipe non-blocking.
export const stdoutIsTerminal = (): boolean =>
  fstatSync(1).isCharacterDevice() && process.stdout.isTTY;
export const stderrIsTerminal = (): boolean =>
  fstatSync(2).isCharacterDevice() && process.stderr.isTTY;

const hexOf = (char: string, width: number): string =>
  char.charCodeAt(0).toString(16).padStart(width, '0');

/** `text` with each character that a terminal would act on escaped, except those in `kept`. */
export function escapeControls(text: string, kept = ''): string {
  return text.replace(UNSAFE, (char) =>
    kept.includes(char) ? char : char > '\xff' ? `\\u${hexOf(char, 4)}` : `\\x${hexOf(char, 2)}`,
  );
}

/** Some JSON without white space other than spaces, made safe for a terminal. */
export const escapeInJson = (json: string): string =>
  /[^ -~]/.test(json) ? json.replace(UNSAFE, (char) => `\\u${hexOf(char, 4)}`) : json;

/** JSON on one line that is safe for a terminal too. */
export const toJson = (value: unknown): string => escapeInJson(JSON.stringify(value));

/** Everything but plain ASCII and the letters of most scripts. It is far quicker to test than `UNSAFE`. */
const MAY_NEED_ESCAPES = /[^ !#-[\]-~\xa0-\u05ff\u2100-\ud7ff]/;

export const inJsonString = (text: string): string =>
  MAY_NEED_ESCAPES.test(text) ? toJson(text).slice(1, -1) : text;

function send(sink: ReturnType<typeof stdout>, text: string): void {
  for (let rest = Buffer.from(text); rest.length > 0;) rest = rest.subarray(sink.writeSync(rest));
}

export function printText(text: string): void {
  send(stdout(), text);
}

function printMessage(kind: string, colour: 'red' | 'yellow', message: string): void {
  const paint = colors.createColors(
    stderrIsTerminal() && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
  );
  send(stderr(), `${paint[colour](`${kind}:`)} ${escapeControls(message)}\n`);
}

export function printError(message: string, details: readonly string[] = []): void {
  printMessage('error', 'red', message);
  send(stderr(), details.map((line) => `  ${escapeControls(line)}\n`).join(''));
}

/** Tells of something that was guessed or left out. */
export function printNotice(message: string): void {
  printMessage('notice', 'yellow', message);
}
