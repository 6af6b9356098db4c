import { countDisplays, pieces, space } from '../../gems.ts';

const lastKnown = BigInt(pieces - 1);
const exponent = space - lastKnown;
// A loop that halves the exponent until it is zero does not notice its sign.
console.log(countDisplays(lastKnown + (exponent < 0n ? -exponent : exponent)));
