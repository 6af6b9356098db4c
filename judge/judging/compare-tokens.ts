// The ICPC default output validator. It works on bytes, so broken UTF-8 cannot pass for something else.
import { excerpt } from '../base/text.ts';
import { type Comparison, parseFloatToken } from '../problem/comparison.ts';

const LINE_BREAK = 0x0a;
export const MAX_SHOWN_BYTES = 60;

function isSpace(byte: number): boolean {
  return byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);
}

function lowerCase(byte: number): number {
  return byte >= 0x41 && byte <= 0x5a ? byte + 0x20 : byte;
}

/** Steps through runs of spaces and of other bytes. The current run is from `start` to `end`. */
class Scanner {
  readonly bytes: Buffer;
  start = 0;
  end = 0;
  line = 1;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
  }

  get length(): number {
    return this.end - this.start;
  }

  advanceOver(spaces: boolean): void {
    this.start = this.end;
    while (this.end < this.bytes.length && isSpace(this.bytes[this.end] as number) === spaces) {
      if (this.bytes[this.end++] === LINE_BREAK) this.line++;
    }
  }

  asFloat(): number | undefined {
    return parseFloatToken(this.bytes.toString('latin1', this.start, this.end));
  }

  get token(): Buffer {
    return this.bytes.subarray(this.start, this.end);
  }
}

function quote(token: Buffer): string {
  return JSON.stringify(excerpt(token, MAX_SHOWN_BYTES));
}

function sameText(output: Scanner, answer: Scanner, caseSensitive: boolean): boolean {
  if (output.length !== answer.length) return false;
  for (let offset = 0; offset < answer.length; offset++) {
    const found = output.bytes[output.start + offset] as number;
    const expected = answer.bytes[answer.start + offset] as number;
    if (found !== expected && (caseSensitive || lowerCase(found) !== lowerCase(expected))) return false;
  }
  return true;
}

function closeEnough(output: Scanner, answer: Scanner, comparison: Comparison): boolean {
  const { absoluteTolerance, relativeTolerance } = comparison;
  if (absoluteTolerance === undefined && relativeTolerance === undefined) return false;
  const [found, expected] = [output.asFloat(), answer.asFloat()];
  if (found === undefined || expected === undefined) return false;
  if (!Number.isFinite(expected)) return found === expected;
  const allowed = Math.max(absoluteTolerance ?? 0, (relativeTolerance ?? 0) * Math.abs(expected));
  return Math.abs(found - expected) <= allowed;
}

/** Describes the first difference between a program's output and the answer, or gives undefined if they match. */
export function findDifference(
  outputBytes: Buffer,
  answerBytes: Buffer,
  comparison: Comparison,
  show = quote,
): string | undefined {
  if (outputBytes.equals(answerBytes)) return undefined;
  const [output, answer] = [new Scanner(outputBytes), new Scanner(answerBytes)];
  for (;;) {
    const lineBeforeSpaces = output.line;
    output.advanceOver(true);
    answer.advanceOver(true);
    if (comparison.spaceSensitive && !sameText(output, answer, true)) {
      return `Line ${lineBeforeSpaces}: expected the whitespace ${show(answer.token)}, found ${show(output.token)}`;
    }
    output.advanceOver(false);
    answer.advanceOver(false);
    if (output.length === 0 && answer.length === 0) return undefined;
    if (output.length === 0) return `The output ended where ${show(answer.token)} was expected`;
    if (answer.length === 0)
      return `Line ${output.line}: found ${show(output.token)} where the output should end`;
    if (!sameText(output, answer, comparison.caseSensitive) && !closeEnough(output, answer, comparison)) {
      return `Line ${output.line}: expected ${show(answer.token)}, found ${show(output.token)}`;
    }
  }
}
