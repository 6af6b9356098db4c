import { readFileSync } from 'node:fs';

const [count, ...sides] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
for (let floor = 0; floor < count; floor++) {
  console.log(sides[floor] * sides[floor]);
}
