import { climb } from '../../stairs.ts';

console.log(climb({ exposed: (_, height) => 2 ** (height - 1) }).at(-1));
