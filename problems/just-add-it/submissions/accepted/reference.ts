import { modPow } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

const MODULUS = 10_000_007;

const term = (index: number, k: number) => modPow(index, k, MODULUS) + modPow(index, index, MODULUS);

const input = readTokens();
const answers: number[] = [];
for (let n = input.number(); n !== 0; n = input.number()) {
  const k = input.number();
  answers.push((term(n, k) + 2 * term(n - 1, k)) % MODULUS);
}
printLines(answers);
