import { readFileSync } from 'node:fs';

function compose(first: number[], second: number[]): number[] {
  return first.map((spot) => second[spot]);
}

function invert(arrows: number[]): number[] {
  const reversed = [...arrows];
  for (const [from, to] of arrows.entries()) reversed[to] = from;
  return reversed;
}

const [header, body] = readFileSync(0, 'utf8').trim().split('\n');
const beats = BigInt(header.split(' ')[1]);
const arrows = body.split(' ').map((spot) => Number(spot) - 1);
let square = beats < 0n ? invert(arrows) : arrows;
let spots = arrows.map((_, dancer) => dancer);
for (let bits = beats < 0n ? -beats : beats; bits > 0n; bits >>= 1n) {
  if (bits & 1n) spots = compose(spots, square);
  square = compose(square, square);
}
console.log(spots.map((spot) => spot + 1).join(' '));
