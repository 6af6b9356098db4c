import {
  rotationTransform,
  scaleTransform,
  shiftTransform,
  type TransformStep,
  type Vector3,
} from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

/** The step that each command stands for. */
export const COMMANDS = {
  shift: shiftTransform,
  scale: scaleTransform,
  rotate: (axis: Vector3, degrees: number) => rotationTransform(axis, (degrees * Math.PI) / 180),
  repeat: (repeat: number, steps: TransformStep[]): TransformStep => ({ repeat, steps }),
};

export function readScripts(commands = COMMANDS): { steps: TransformStep[]; points: Vector3[] }[] {
  const input = readTokens();
  const readVector = (): Vector3 => [input.number(), input.number(), input.number()];

  function readBlock(): TransformStep[] {
    const steps: TransformStep[] = [];
    for (let word = input.word(); word !== 'end'; word = input.word()) {
      if (word === 'shift' || word === 'scale') steps.push(commands[word](readVector()));
      else if (word === 'rotate') steps.push(commands.rotate(readVector(), input.number()));
      else steps.push(commands.repeat(input.number(), readBlock()));
    }
    return steps;
  }

  return input.repeat(input.number(), () => ({
    steps: readBlock(),
    points: input.repeat(input.number(), readVector),
  }));
}

export function printPoints(points: (readonly number[])[]): void {
  // Rounding first keeps a tiny negative error from printing as -0.0000.
  const format = (coordinate: number) => (Math.round(coordinate * 1e4) / 1e4).toFixed(4);
  printLines(points.map((point) => point.map(format).join(' ')));
}
