import { affineMonoid, modAdd, modMultiply, modularSemiring, power } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

const input = readTokens();
const answers: number[] = [];
for (let start = input.number(); start !== 0; start = input.number()) {
  const [factor, nights, prime] = input.numbers(3);
  const stay = power(affineMonoid(modularSemiring(prime)), { factor, offset: -factor }, nights);
  answers.push(modAdd(modMultiply(start, stay.factor, prime), stay.offset, prime));
}
printLines(answers);
