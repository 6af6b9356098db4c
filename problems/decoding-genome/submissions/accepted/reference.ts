import { modularSemiring, vectorTimesMatrixPower } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';

const residues = modularSemiring(1_000_000_007);
const input = readTokens();
const [length, symbolCount, pairCount] = input.numbers(3);
const forbidden = new Set(input.repeat(pairCount, () => input.word()));
const symbols = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'.slice(0, symbolCount)];
const allowed = symbols.map((first) => symbols.map((second) => Number(!forbidden.has(first + second))));
const oneOfEach = symbols.map(() => 1);
console.log(vectorTimesMatrixPower(residues, oneOfEach, allowed, length - 1).reduce(residues.add));
