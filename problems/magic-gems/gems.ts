import { linearRecurrence, matrixMonoid, power, type Semiring } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';

// The parts of a right solution, for the wrong ones, which each change one of them.

export const MODULUS = 1_000_000_007;

const input = readTokens();
export const space = input.bigint();
export const pieces = input.number();

const coefficients = Array.from({ length: pieces }, (_, back) => Number(back === 0 || back === pieces - 1));

export function countDisplays(index: bigint): number {
  return linearRecurrence({ coefficients, initialTerms: coefficients.map(() => 1), index, modulus: MODULUS });
}

/** The answer as a corner of a matrix power, in the given arithmetic. */
export function countByMatrix<Element>(semiring: Semiring<Element>): Element {
  const step = coefficients.map((coefficient, row) =>
    coefficients.map((_, column) => {
      const isSet = column === 0 ? coefficient === 1 : column === row + 1;
      return isSet ? semiring.identity : semiring.zero;
    }),
  );
  return power(matrixMonoid(semiring, pieces), step, space)[0][0];
}
