import { readGenome, total } from '../../genome.ts';

const { length, allowed } = readGenome();
let endings = allowed.map(() => 1);
for (let step = 1; step < length; step++) {
  endings = endings.map((_, next) => total(endings.filter((_, last) => allowed[last][next] === 1)));
}
console.log(total(endings));
