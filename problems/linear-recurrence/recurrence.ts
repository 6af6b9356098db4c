import { type Semiring, vectorTimesMatrixPower } from 'powjudge/engine';
import { readTokens } from 'powjudge/kit';

// The parts of a right solution, for the wrong ones, which each change one of them.

const input = readTokens();
const order = input.number();

export const query = {
  index: input.bigint(),
  modulus: input.number(),
  coefficients: input.numbers(order),
  initialTerms: input.numbers(order),
};

/** The answer by a matrix power, in the given arithmetic. The window holds its oldest term first. */
export function termByMatrix(semiring: Semiring<number>): number {
  const weights = query.coefficients.toReversed();
  const step = weights.map((weight, row) =>
    weights.map((_, column) => (column === order - 1 ? weight : Number(row === column + 1))),
  );
  return vectorTimesMatrixPower(semiring, query.initialTerms, step, query.index)[0];
}
