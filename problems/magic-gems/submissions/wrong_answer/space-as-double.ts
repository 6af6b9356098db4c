import { countRows, space } from '../../gems.ts';

console.log(countRows(BigInt(Number(space))));
