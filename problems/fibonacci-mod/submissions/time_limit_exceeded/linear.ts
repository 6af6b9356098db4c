import { readTokens } from 'powjudge/kit';

const index = readTokens().number();
let [current, next] = [0, 1];
for (let step = 0; step < index; step++) [current, next] = [next, (current + next) % 1_000_000_007];
console.log(current);
