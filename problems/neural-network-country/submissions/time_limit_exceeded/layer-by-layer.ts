import { countByRemainder, lastTolls, readNetwork } from '../../network.ts';

const network = readNetwork();
const { layers, divisor, entry, middle } = network;
const tally = (tolls: number[]) => countByRemainder(tolls, divisor).map(BigInt);

function cross(routes: bigint[], choices: bigint[]): bigint[] {
  const next = routes.map(() => 0n);
  for (let total = 0; total < divisor; total++) {
    for (let toll = 0; toll < divisor; toll++) {
      const target = (total + toll) % divisor;
      next[target] = (next[target] + routes[total] * choices[toll]) % 1_000_000_007n;
    }
  }
  return next;
}

const middleChoices = tally(middle);
let routes = tally(entry);
for (let layer = 2; layer < layers; layer++) routes = cross(routes, middleChoices);
console.log(String(cross(routes, tally(lastTolls(network)))[0]));
