import { type Integer, requireAtLeast } from './integers.ts';
import { type Matrix, matrixMonoid, requireSquare } from './matrix.ts';
import { type Monoid, power } from './power.ts';
import { realSemiring } from './semiring.ts';

export type Vector3 = readonly [x: number, y: number, z: number];

/** A 4×4 matrix that acts on the row vector (x, y, z, 1). Its last column is (0, 0, 0, 1). */
export type Transform = Matrix<number>;

type Row = readonly [...Vector3, number];

/** A transform, or a loop that runs its steps `repeat` ≥ 0 times. */
export type TransformStep =
  Transform | { readonly repeat: Integer; readonly steps: readonly TransformStep[] };

/** Transforms of space. A product applies its left factor first. O(1) per product. */
export function transformMonoid(): Monoid<Transform> {
  return matrixMonoid(realSemiring, 4);
}

/** Moves every point by a finite offset. O(1). */
export function shiftTransform(offset: Vector3): Transform {
  requireVector(offset, 'offset');
  return [
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [...offset, 1],
  ];
}

/** Multiplies each coordinate by its own finite factor. O(1). */
export function scaleTransform(factors: Vector3): Transform {
  requireVector(factors, 'factors');
  const [x, y, z] = factors;
  return [
    [x, 0, 0, 0],
    [0, y, 0, 0],
    [0, 0, z, 0],
    [0, 0, 0, 1],
  ];
}

/** Turns about a non-zero axis through the origin, anticlockwise as seen from the axis's tip. O(1). */
export function rotationTransform(axis: Vector3, radians: number): Transform {
  if (!Number.isFinite(radians)) throw new RangeError(`angle must be finite (got ${radians})`);
  const [x, y, z] = unitAxis(axis);
  const sin = Math.sin(radians);
  const cos = Math.cos(radians);
  const versine = 1 - cos;
  // Rodrigues' formula, transposed for row vectors.
  return [
    [x * x * versine + cos, x * y * versine + z * sin, x * z * versine - y * sin, 0],
    [x * y * versine - z * sin, y * y * versine + cos, y * z * versine + x * sin, 0],
    [x * z * versine + y * sin, y * z * versine - x * sin, z * z * versine + cos, 0],
    [0, 0, 0, 1],
  ];
}

/**
 * The one transform that does all the steps in order. O(1) per transform and O(log repeat) per loop.
 * Rounding error grows in proportion to the number of steps that the loops stand for.
 */
export function composeTransforms(steps: readonly TransformStep[]): Transform {
  const transforms = transformMonoid();
  let result = transforms.identity;
  for (const step of steps) {
    if ('repeat' in step) {
      requireAtLeast(step.repeat, 0, 'repeat');
      result = transforms.multiply(result, power(transforms, composeTransforms(step.steps), step.repeat));
    } else {
      result = transforms.multiply(result, step);
    }
  }
  return result;
}

/** Where a transform sends a finite point. O(1). */
export function applyTransform(transform: Transform, point: Vector3): Vector3 {
  requireSquare(transform, 4);
  requireVector(point, 'point');
  if (!transform.every((row) => row.every(Number.isFinite))) {
    throw new RangeError('transform entries must be finite');
  }
  if (transform.some((row, index) => row[3] !== (index === 3 ? 1 : 0))) {
    throw new RangeError('transform must have the last column 0, 0, 0, 1, as it acts on row vectors');
  }
  const [x, y, z] = point;
  const [xImage, yImage, zImage, offset] = transform as [Row, Row, Row, Row];
  const coordinate = (axis: 0 | 1 | 2) =>
    x * xImage[axis] + y * yImage[axis] + z * zImage[axis] + offset[axis];
  return [coordinate(0), coordinate(1), coordinate(2)];
}

function unitAxis(axis: Vector3): Vector3 {
  requireVector(axis, 'axis');
  // Scaling first keeps the length clear of overflow and underflow.
  const largest = Math.max(...axis.map(Math.abs));
  if (largest === 0) throw new RangeError('axis must not be the zero vector');
  const [x, y, z] = [axis[0] / largest, axis[1] / largest, axis[2] / largest];
  const length = Math.hypot(x, y, z);
  return [x / length, y / length, z / length];
}

function requireVector(vector: Vector3, name: string): void {
  if (vector.length !== 3 || ![...vector].every(Number.isFinite)) {
    throw new RangeError(`${name} must be three finite numbers (got ${vector.join(', ')})`);
  }
}
