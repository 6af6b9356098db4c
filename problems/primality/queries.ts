import { printLines, readTokens } from 'powjudge/kit';

// The parts of a right solution, for the wrong ones, which each change one of them.

export const BASES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

export function answerEach(seemsPrime: (n: bigint) => boolean): void {
  const input = readTokens();
  printLines(input.repeat(input.number(), () => (seemsPrime(input.bigint()) ? 'YES' : 'NO')));
}

/** Settles n by division if it can, and otherwise asks `passes` about each base. */
export function testWith(
  bases: bigint[],
  passes: (n: bigint, base: bigint) => boolean,
): (n: bigint) => boolean {
  return (n) => {
    if (n < 2n) return false;
    if (bases.some((base) => n % base === 0n)) return bases.includes(n);
    return bases.every((base) => passes(n, base));
  };
}
