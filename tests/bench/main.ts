// `npm run bench [-- PART…]` prints each figure beside its target, as a Markdown table.

import { availableParallelism, cpus } from 'node:os';
import { benchEngine } from './engine.ts';
import { benchExplain } from './explain.ts';
import { benchLoad } from './load.ts';
import { atMost, type Row } from './measure.ts';
import { benchMemory } from './memory.ts';
import { benchNative } from './native.ts';
import { benchReplies } from './replies.ts';
import { benchSandbox } from './sandbox.ts';
import { benchScale } from './scale.ts';
import { benchServer } from './server.ts';
import { benchSignIn } from './sign-in.ts';
import { benchSpeed } from './speed.ts';
import { benchStalls } from './stalls.ts';
import { benchStandings } from './standings.ts';
import { benchTeaching } from './teaching.ts';

const PARTS: Record<string, () => Promise<Row[]>> = {
  sandbox: benchSandbox,
  native: benchNative,
  server: benchServer,
  speed: benchSpeed,
  replies: benchReplies,
  memory: benchMemory,
  engine: async () =>
    (await benchEngine()).map((row) =>
      atMost(`${row.work}, against ${row.against}`, [row.oursMs, row.theirsMs], row.atMost),
    ),
  explain: benchExplain,
  standings: benchStandings,
  teaching: benchTeaching,
  load: benchLoad,
  'sign-in': benchSignIn,
  scale: benchScale,
  stalls: benchStalls,
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown)
  throw new Error(`There is no part named ${unknown}. The parts are ${Object.keys(PARTS).join(', ')}.`);

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}\n`);
console.log('| Work | Measured | Result | Target |\n|---|---|---|---|');
for (const name of wanted) {
  for (const { work, measured, result, target, holds } of await PARTS[name]()) {
    console.log(`| ${work} | ${measured} | ${result}${holds ? '' : ' (missed)'} | ${target} |`);
    if (!holds) process.exitCode = 1;
  }
}
