import { readFileSync } from 'node:fs';

/** Three rows of a matrix that acts on the column (x, y, z, 1). The fourth row is always 0 0 0 1. */
type Affine = number[][];

const IDENTITY: Affine = [
  [1, 0, 0, 0],
  [0, 1, 0, 0],
  [0, 0, 1, 0],
];

const lines = readFileSync(0, 'utf8').trim().split('\n');
let nextLine = 0;

function compose(first: Affine, second: Affine): Affine {
  return second.map(([a, b, c, offset]) =>
    first[0].map(
      (top, column) => a * top + b * first[1][column] + c * first[2][column] + (column === 3 ? offset : 0),
    ),
  );
}

function power(body: Affine, repeats: number): Affine {
  if (repeats === 0) return IDENTITY;
  const half = power(body, repeats >> 1);
  const whole = compose(half, half);
  return repeats & 1 ? compose(whole, body) : whole;
}

// By way of the unit quaternion w + xi + yj + zk.
function rotation([axisX, axisY, axisZ, degrees]: number[]): Affine {
  const halfAngle = (degrees / 360) * Math.PI;
  const weight = Math.sin(halfAngle) / Math.hypot(axisX, axisY, axisZ);
  const [w, x, y, z] = [Math.cos(halfAngle), axisX * weight, axisY * weight, axisZ * weight];
  return [
    [1 - 2 * (y * y + z * z), 2 * (x * y - z * w), 2 * (x * z + y * w), 0],
    [2 * (x * y + z * w), 1 - 2 * (x * x + z * z), 2 * (y * z - x * w), 0],
    [2 * (x * z - y * w), 2 * (y * z + x * w), 1 - 2 * (x * x + y * y), 0],
  ];
}

function readCommand(name: string, values: number[]): Affine {
  if (name === 'shift') return IDENTITY.map((row, axis) => row.with(3, values[axis]));
  if (name === 'scale') return IDENTITY.map((row, axis) => row.with(axis, values[axis]));
  if (name === 'rotate') return rotation(values);
  return power(readBlock(), values[0]);
}

function readBlock(): Affine {
  let result = IDENTITY;
  for (;;) {
    const [name, ...values] = lines[nextLine++].split(' ');
    if (name === 'end') return result;
    result = compose(result, readCommand(name, values.map(Number)));
  }
}

const output: string[] = [];
for (let scripts = Number(lines[nextLine++]); scripts > 0; scripts--) {
  const script = readBlock();
  for (let points = Number(lines[nextLine++]); points > 0; points--) {
    const [x, y, z] = lines[nextLine++].split(' ').map(Number);
    output.push(script.map(([a, b, c, offset]) => (a * x + b * y + c * z + offset).toFixed(6)).join(' '));
  }
}
console.log(output.join('\n'));
