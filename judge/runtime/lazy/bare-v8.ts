// The globals of V8's and SpiderMonkey's own shells, which some judges run.
import { INPUT_PIECE_SIZE, readText } from '../core/input.ts';
import { charCodeAt, indexInText, sliceText } from '../core/intrinsics.ts';
import { errorOutput, standardOutput } from '../core/output.ts';
import { process } from '../core/process.ts';

const RETURN = 13;

let piece = '';
let position = 0;

function withoutReturn(line: string): string {
  return line !== '' && charCodeAt(line, line.length - 1) === RETURN ? sliceText(line, 0, -1) : line;
}

/** The next line without its break, or undefined at the end of the input. */
export function readline(): string | undefined {
  let line = '';
  for (;;) {
    const end = indexInText(piece, '\n', position);
    if (end >= 0) {
      line += sliceText(piece, position, end);
      position = end + 1;
      return withoutReturn(line);
    }
    line += sliceText(piece, position);
    piece = readText(INPUT_PIECE_SIZE) ?? '';
    position = 0;
    if (piece === '') return line === '' ? undefined : withoutReturn(line);
  }
}

function joinValues(values: unknown[]): string {
  let text = values.length > 0 ? String(values[0]) : '';
  for (let index = 1; index < values.length; index++) text += ` ${String(values[index])}`;
  return text;
}

export function print(...values: unknown[]): void {
  standardOutput.writeText(`${joinValues(values)}\n`);
}

export function printErr(...values: unknown[]): void {
  errorOutput.writeText(`${joinValues(values)}\n`);
}

export function write(...values: unknown[]): void {
  standardOutput.writeText(joinValues(values));
}

export const putstr = write;
export const quit = process.exit;
