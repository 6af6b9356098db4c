import { countRoutes, lastTolls, readNetwork } from '../../network.ts';

function tally(tolls: number[], divisor: number): number[] {
  // A typed array ignores a write past its end.
  const counts = new Int32Array(divisor);
  for (const toll of tolls) counts[toll]++;
  return [...counts];
}

const network = readNetwork();
const last = lastTolls(network).map((toll) => toll % network.divisor);
console.log(countRoutes(network, { last, tally }));
