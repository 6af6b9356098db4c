import { readFileSync } from 'node:fs';

const run = Number(readFileSync(0, 'utf8'));
const spaces = 2 * run - 2;
let total = 0n;
for (let start = 0; start + run <= spaces; start++) {
  const neighbours = Number(start > 0) + Number(start + run < spaces);
  const free = spaces - run - neighbours;
  total += 4n * 3n ** BigInt(neighbours) * 4n ** BigInt(free);
}
console.log(String(total));
