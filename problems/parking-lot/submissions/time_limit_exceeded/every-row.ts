import { readTokens } from 'powjudge/kit';

const run = readTokens().number();

/** The striking ways to fill the remaining spaces, after `streak` cars of the colour `last`. */
function count(remaining: number, last: number, streak: number, found: boolean): bigint {
  const foundIfRunEnds = found || streak === run;
  if (remaining === 0) return foundIfRunEnds ? 1n : 0n;
  let total = 0n;
  for (let colour = 0; colour < 4; colour++) {
    if (colour === last) total += count(remaining - 1, colour, streak + 1, found);
    else total += count(remaining - 1, colour, 1, foundIfRunEnds);
  }
  return total;
}

console.log(String(count(2 * run - 2, -1, 0, false)));
