import { matrixPower, minPlusSemiring, type Semiring } from 'powjudge/engine';
import { lightestEdges, readQuery } from '../../graph.ts';

const INFINITY = 2n ** 62n;

const wrapping: Semiring<bigint> = {
  zero: INFINITY,
  identity: 0n,
  add: (left, right) => minPlusSemiring.add(left, right) ?? INFINITY,
  multiply: (left, right) => BigInt.asIntN(64, left + right),
};

const query = readQuery();
const weights = lightestEdges(query).map((row) =>
  row.map((weight) => (weight === Infinity ? INFINITY : BigInt(weight))),
);
const cheapest = matrixPower(wrapping, weights, query.length)[0][query.to];
console.log(String(cheapest < INFINITY ? cheapest : -1));
