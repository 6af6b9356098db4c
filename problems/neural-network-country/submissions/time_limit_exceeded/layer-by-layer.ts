import { cyclicPolynomialMonoid, type Semiring } from 'powjudge/engine';
import { countByRemainder, lastTolls, readNetwork } from '../../network.ts';

const MODULUS = 1_000_000_007n;

const textbook: Semiring<bigint> = {
  zero: 0n,
  identity: 1n,
  add: (left, right) => (left + right) % MODULUS,
  multiply: (left, right) => (left * right) % MODULUS,
};

const network = readNetwork();
const { layers, divisor, entry, middle } = network;
const totals = cyclicPolynomialMonoid(textbook, divisor);
const tally = (tolls: number[]): readonly bigint[] => countByRemainder(tolls, divisor).map(BigInt);

const middleChoices = tally(middle);
let routes = tally(entry);
for (let layer = 2; layer < layers; layer++) routes = totals.multiply(routes, middleChoices);
console.log(String(totals.multiply(routes, tally(lastTolls(network)))[0]));
