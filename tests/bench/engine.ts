import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { matrixPower, modPowMany, modularSemiring } from '../../judge/engine/index.ts';

interface Comparison {
  work: string;
  against: string;
  oursMs: number;
  theirsMs: number;
  /** The target for oursMs / theirsMs. */
  atMost: number;
}

interface Workload {
  work: string;
  atMost: number;
  baselineMode: 'powers' | 'matrix';
  baselineInput: number[];
  compute(): number[][];
}

const MODULUS = 1_000_000_007;
const ROUNDS = 9;

/** A seeded xorshift source of integers below a limit, so every run measures the same input. */
function seededIntegers(seed: number): (count: number, limit: number) => number[] {
  let state = seed;
  function next(): number {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 0;
  }
  return (count, limit) => Array.from({ length: count }, () => next() % limit);
}

function powersWorkload(): Workload {
  const count = 200_000;
  const draw = seededIntegers(1095);
  const bases = draw(count, MODULUS);
  const exponents = draw(count, 2 ** 29).map((lowBits) => 2 ** 29 + lowBits);
  return {
    work: '200,000 powers modulo 10^9+7, 30-bit exponents (modPowMany)',
    atMost: 1.2,
    baselineMode: 'powers',
    baselineInput: [count, ...bases, ...exponents],
    compute: () => [modPowMany(bases, exponents, MODULUS)],
  };
}

function matrixWorkload(): Workload {
  const size = 100;
  const exponent = 10 ** 9;
  const draw = seededIntegers(1723);
  const matrix = Array.from({ length: size }, () => draw(size, MODULUS));
  return {
    work: '100×100 matrix to the power 10^9, modulo 10^9+7 (matrixPower)',
    atMost: 1,
    baselineMode: 'matrix',
    baselineInput: [size, exponent, ...matrix.flat()],
    compute: () => matrixPower(modularSemiring(MODULUS), matrix, exponent),
  };
}

/** Both sides time only their arithmetic. They take turns and keep their best, to see past other load. */
function compare(
  { work, atMost, baselineMode, baselineInput, compute }: Workload,
  baseline: string,
): Comparison {
  const input = baselineInput.join(' ');
  let oursMs = Infinity;
  let theirsMs = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const output = execFileSync(baseline, [baselineMode], { input, encoding: 'utf8' });
    const [baselineMs, expected] = output.split(' ').map(Number);
    theirsMs = Math.min(theirsMs, baselineMs ?? Number.NaN);

    const start = performance.now();
    const results = compute();
    oursMs = Math.min(oursMs, performance.now() - start);

    const checksum = results.flat().reduce((sum, value) => (sum * 31 + value) % MODULUS, 0);
    if (checksum !== expected) throw new Error(`${work}: checksum ${checksum}, but C++ gives ${expected}`);
  }
  return { work, against: 'textbook C++ at -O2', oursMs, theirsMs, atMost };
}

/** Times the engine beside textbook C++. Gives no rows when g++ is not installed. */
export async function benchEngine(): Promise<Comparison[]> {
  if (spawnSync('g++', ['--version']).status !== 0) return [];
  const folder = await mkdtemp(join(tmpdir(), 'powjudge-engine-bench-'));
  try {
    const baseline = join(folder, 'engine-baseline');
    execFileSync('g++', [
      '-O2',
      '-std=c++17',
      '-o',
      baseline,
      join(import.meta.dirname, 'engine-baseline.cpp'),
    ]);
    return [powersWorkload(), matrixWorkload()].map((workload) => compare(workload, baseline));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
