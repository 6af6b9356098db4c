import { matrixPower, type Semiring } from 'powjudge/engine';
import { lightestEdges, readQuery } from '../../graph.ts';

const rounding: Semiring<number> = {
  zero: Infinity,
  identity: 0,
  add: Math.min,
  multiply: (left, right) => left + right,
};

const query = readQuery();
const cheapest = matrixPower(rounding, lightestEdges(query), query.length)[0][query.to];
console.log(cheapest === Infinity ? -1 : cheapest);
