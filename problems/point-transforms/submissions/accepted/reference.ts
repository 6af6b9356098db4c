import * as engine from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

const input = readTokens();
const readVector = (): engine.Vector3 => [input.number(), input.number(), input.number()];

function readCommand(name: string): engine.TransformStep {
  if (name === 'shift') return engine.shiftTransform(readVector());
  if (name === 'scale') return engine.scaleTransform(readVector());
  if (name === 'rotate') return engine.rotationTransform(readVector(), (input.number() * Math.PI) / 180);
  return { repeat: input.number(), steps: readBlock() };
}

function readBlock(): engine.TransformStep[] {
  const steps: engine.TransformStep[] = [];
  for (let name = input.word(); name !== 'end'; name = input.word()) steps.push(readCommand(name));
  return steps;
}

// Rounding first keeps a tiny negative error from printing as -0.0000.
const format = (coordinate: number) => (Math.round(coordinate * 1e4) / 1e4).toFixed(4);

const images = input.repeat(input.number(), () => {
  const script = engine.composeTransforms(readBlock());
  return input.repeat(input.number(), () => engine.applyTransform(script, readVector()));
});
printLines(images.flat().map((point) => point.map(format).join(' ')));
