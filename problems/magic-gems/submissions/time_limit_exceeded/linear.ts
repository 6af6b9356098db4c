import { MODULUS, pieces, space } from '../../gems.ts';

// Term i is kept at i mod M, where it replaces term i − M.
const latest = new Array<number>(pieces).fill(1);
let newest = pieces - 1;
for (let filled = BigInt(pieces); filled <= space; filled++) {
  const oldest = (newest + 1) % pieces;
  latest[oldest] = (latest[oldest] + latest[newest]) % MODULUS;
  newest = oldest;
}
console.log(latest[newest]);
