import { countDisplays, space } from '../../gems.ts';

console.log(countDisplays(BigInt(Number(space))));
