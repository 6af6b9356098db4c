import { climb } from '../../stairs.ts';

console.log(climb({ exposed: () => 0 }).at(-1));
