import { modInverse, modPow } from 'powjudge/engine';
import { printLines, readTokens } from 'powjudge/kit';

// A right solution, for the wrong ones, which each replace one of its two steps.

interface Steps {
  findKey?: (exponent: bigint, totient: bigint, primes: [bigint, bigint]) => bigint;
  decrypt?: (ciphertext: bigint, key: bigint, modulus: bigint) => bigint | number;
}

export function decryptEach({ findKey = modInverse, decrypt = modPow }: Steps): void {
  const input = readTokens();
  const lines = input.repeat(input.number(), () => {
    const [p, q, exponent, ciphertext] = input.repeat(4, () => input.bigint());
    const key = findKey(exponent, (p - 1n) * (q - 1n), [p, q]);
    return `${key} ${decrypt(ciphertext, key, p * q)}`;
  });
  printLines(lines);
}
