import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  applyTransform,
  composeTransforms,
  rotationTransform,
  scaleTransform,
  shiftTransform,
  type TransformStep,
  type Vector3,
} from '../../../judge/engine/index.ts';
import { forAll, range, upTo } from './support.ts';

const vector: fc.Arbitrary<Vector3> = fc.tuple(upTo(9, -9), upTo(9, -9), upTo(9, -9));
const axis = vector.filter((coordinates) => coordinates.some((value) => value !== 0));
const angle = upTo(700, -700).map((hundredths) => hundredths / 100);

function near(point: Vector3, digits = 8): unknown[] {
  return point.map((coordinate) => expect.closeTo(coordinate, digits));
}

function dot(left: Vector3, right: Vector3): number {
  return left[0] * right[0] + left[1] * right[1] + left[2] * right[2];
}

function runOneByOne(steps: readonly TransformStep[], start: Vector3): Vector3 {
  return steps.reduce<Vector3>((point, step) => {
    if (!('repeat' in step)) return applyTransform(step, point);
    return range(Number(step.repeat)).reduce((current) => runOneByOne(step.steps, current), point);
  }, start);
}

test('steps apply in the order written', () => {
  const shift = shiftTransform([1, 2, 3]);
  const scale = scaleTransform([2, 3, -1]);
  expect(applyTransform(composeTransforms([shift, scale]), [1, 1, 1])).toEqual([4, 9, -4]);
  expect(applyTransform(composeTransforms([scale, shift]), [1, 1, 1])).toEqual([3, 5, 2]);
});

test.each<[Vector3, number, Vector3]>([
  [[1, 0, 0], 90, [1, -3, 2]],
  [[0, 5, 0], 90, [3, 2, -1]],
  [[0, 0, 1], 90, [-2, 1, 3]],
  [[1, 1, 1], 120, [3, 1, 2]],
  [[Number.MAX_VALUE, Number.MAX_VALUE, Number.MAX_VALUE], 120, [3, 1, 2]],
  [[Number.MIN_VALUE, Number.MIN_VALUE, Number.MIN_VALUE], 120, [3, 1, 2]],
])('a turn about %j by %d degrees follows the right-hand rule', (about, degrees, expected) => {
  expect(applyTransform(rotationTransform(about, (degrees * Math.PI) / 180), [1, 2, 3])).toEqual(
    near(expected),
  );
});

test('a rotation keeps its axis and all lengths', async () => {
  await forAll([axis, angle, vector], (about, radians, point) => {
    const rotation = rotationTransform(about, radians);
    const image = applyTransform(rotation, point);
    expect(applyTransform(rotation, about)).toEqual(near(about));
    expect(dot(image, image)).toBeCloseTo(dot(point, point), 8);
  });
});

test('nested loops match running every step', async () => {
  const rotation = fc.tuple(axis, angle).map(([about, radians]) => rotationTransform(about, radians));
  const transform = fc.oneof(vector.map(shiftTransform), rotation, fc.constant(scaleTransform([1, -1, 0.5])));
  function program(depth: number): fc.Arbitrary<TransformStep[]> {
    const step =
      depth === 0
        ? transform
        : fc.oneof(transform, fc.record({ repeat: upTo(4), steps: program(depth - 1) }));
    return fc.array<TransformStep>(step, { maxLength: 3 });
  }
  await forAll([program(3), vector], (steps, point) => {
    expect(applyTransform(composeTransforms(steps), point)).toEqual(near(runOneByOne(steps, point), 6));
  });
});

test('loops stand for more steps than could be run', () => {
  const inner = { repeat: 10 ** 9, steps: [shiftTransform([1, 0, -2])] };
  const transform = composeTransforms([{ repeat: 10n ** 6n, steps: [inner] }]);
  expect(applyTransform(transform, [0, 5, 0])).toEqual([1e15, 5, -2e15]);
});
