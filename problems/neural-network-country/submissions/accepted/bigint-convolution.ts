import { readFileSync } from 'node:fs';

const MODULUS = 1_000_000_007n;

const lines = readFileSync(0, 'utf8').trim().split('\n');
const [[, layers, divisor], entry, middle, exit] = lines.map((line) => line.split(' ').map(Number));

function histogram(tolls: number[]): bigint[] {
  const counts = new Array<bigint>(divisor).fill(0n);
  for (const toll of tolls) counts[toll % divisor] += 1n;
  return counts;
}

function convolve(left: bigint[], right: bigint[]): bigint[] {
  const sums = new Array<bigint>(divisor).fill(0n);
  for (let first = 0; first < divisor; first++) {
    for (let second = 0; second < divisor; second++) {
      sums[(first + second) % divisor] += left[first] * right[second];
    }
  }
  return sums.map((sum) => sum % MODULUS);
}

let routes = histogram(entry);
let square = histogram(middle);
for (let bits = layers - 2; bits > 0; bits >>= 1) {
  if (bits & 1) routes = convolve(routes, square);
  square = convolve(square, square);
}
routes = convolve(routes, histogram(middle.map((toll, city) => toll + exit[city])));
console.log(String(routes[0]));
