import { applyTransform, composeTransforms } from 'powjudge/engine';
import { printPoints, readScripts } from '../../script.ts';

const images = readScripts().flatMap(({ steps, points }) => {
  const transform = composeTransforms(steps);
  return points.map((point) => applyTransform(transform, point));
});
printPoints(images);
