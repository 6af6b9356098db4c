import { power } from 'powjudge/engine';
import { readAdjacency } from '../../adjacency.ts';

function multiply(left: bigint[][], right: bigint[][]): bigint[][] {
  const entry = (row: bigint[], column: number) =>
    row.reduce((sum, value, middle) => BigInt.asUintN(64, sum + value * right[middle][column]), 0n);
  return left.map((row) => row.map((_, column) => entry(row, column) % 1_000_000_007n));
}

const { counts, length } = readAdjacency();
const identity = counts.map((row, from) => row.map((_, to) => BigInt(from === to)));
const adjacency = counts.map((row) => row.map(BigInt));
console.log(String(power({ identity, multiply }, adjacency, length)[0].at(-1)));
