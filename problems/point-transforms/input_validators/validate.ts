import { type StrictInput, validate } from 'powjudge/kit';
import {
  DECIMALS,
  MAX_DEGREES,
  MAX_GROWTH,
  MAX_LINES,
  MAX_MOVES,
  MAX_POINTS,
  MAX_SCRIPTS,
  MAX_TRAVEL,
  MAX_VALUE,
} from '../bounds.ts';

const COMMAND = /^(shift|scale|rotate|repeat|end)$/;
const DECIMAL = new RegExp(`^-?(0|[1-9]\\d*)(\\.\\d{1,${DECIMALS}})?$`);
// Travel and growth are rounded, so a total exactly at its limit may come out a little above it.
const SLACK = 1 + 1e-9;

function readReal(input: StrictInput, name: string, limit: number): number {
  const value = Number(input.word(name, DECIMAL, `a number with at most ${DECIMALS} decimals`));
  input.require(Math.abs(value) <= limit, `${name} must be from -${limit} to ${limit}`);
  return value;
}

function readMagnitudes(input: StrictInput): number[] {
  return ['x', 'y', 'z'].map((name) => Math.abs(readReal(input, name, MAX_VALUE)));
}

function readScript(input: StrictInput): void {
  let [lines, moves, travel, growth] = [0, 0, 0, 1];

  function readMove(command: string, runs: number): void {
    const [x, y, z] = readMagnitudes(input);
    moves += runs;
    if (command === 'shift') travel += runs * (x + y + z);
    if (command === 'scale') growth *= Math.max(1, x, y, z) ** runs;
    if (command === 'rotate') {
      input.require(x + y + z > 0, 'the axis must not be 0 0 0');
      readReal(input, 'a', MAX_DEGREES);
    }
    input.require(moves <= MAX_MOVES, `a script must make at most ${MAX_MOVES} moves`);
    input.require(travel <= MAX_TRAVEL * SLACK, `a script's shifts must add up to at most ${MAX_TRAVEL}`);
    input.require(growth <= MAX_GROWTH * SLACK, `a script's scalings must multiply to at most ${MAX_GROWTH}`);
  }

  /** Stops just after the block's `end`, on the same line. */
  function readBlock(runs: number): void {
    for (let isEmpty = true; ; isEmpty = false) {
      const command = input.word('a command', COMMAND, 'shift, scale, rotate, repeat or end');
      input.require(
        lines++ <= MAX_LINES,
        `a script must have at most ${MAX_LINES} lines before its last end`,
      );
      if (command === 'end') {
        input.require(!isEmpty, 'a script or a loop must not be empty');
        return;
      }
      if (command === 'repeat') {
        const repeats = input.int('k', 0, MAX_MOVES);
        input.endLine();
        readBlock(runs * Math.max(1, repeats));
      } else {
        readMove(command, runs);
      }
      input.endLine();
    }
  }

  readBlock(1);
  input.endLine();
}

validate((input) => {
  const scripts = input.int('t', 1, MAX_SCRIPTS);
  input.endLine();
  for (let script = 0; script < scripts; script++) {
    readScript(input);
    const points = input.int('n', 1, MAX_POINTS);
    input.endLine();
    for (let point = 0; point < points; point++) {
      readMagnitudes(input);
      input.endLine();
    }
  }
});
