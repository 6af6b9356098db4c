import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** One line of the report: a figure, and the target that it must meet. */
export interface Row {
  work: string;
  measured: string;
  result: string;
  target: string;
  holds: boolean;
}

export const scratchFolder = mkdtempSync(join(tmpdir(), 'powjudge-bench-'));
process.on('exit', () => rmSync(scratchFolder, { recursive: true, force: true }));

export async function elapsedMs(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((left, right) => left - right)[
    Math.min(values.length - 1, Math.floor(share * values.length))
  ];
}

type Timer = () => Promise<number> | number;

/** Takes turns between the two, so that a change in the machine's speed hits both. Gives the medians. */
export async function sideBySide(rounds: number, ours: Timer, theirs: Timer): Promise<[number, number]> {
  const times: [number[], number[]] = [[], []];
  for (let round = 0; round < rounds; round++) {
    times[0].push(await ours());
    times[1].push(await theirs());
  }
  return [percentile(times[0], 0.5), percentile(times[1], 0.5)];
}

function both([ours, theirs]: [number, number], unit: string): string {
  const round = (value: number) => Number(value.toPrecision(3));
  return `${round(ours)} against ${round(theirs)} ${unit}`;
}

export function fasterBy(work: string, times: [number, number], factor: number): Row {
  const ratio = times[1] / times[0];
  return {
    work,
    measured: both(times, 'ms'),
    result: `${ratio.toFixed(1)}× faster`,
    target: `${factor}× faster`,
    holds: ratio >= factor,
  };
}

export function atMost(work: string, values: [number, number], factor: number, unit = 'ms'): Row {
  const ratio = values[0] / values[1];
  return {
    work,
    measured: both(values, unit),
    result: `${ratio.toFixed(2)}×`,
    target: `at most ${factor}×`,
    holds: ratio <= factor,
  };
}

export function under(work: string, value: number, limit: number, { unit = 'ms', note = '' } = {}): Row {
  const result = `${value.toFixed(0)} ${unit}`;
  return { work, measured: note || result, result, target: `under ${limit} ${unit}`, holds: value < limit };
}

export function allOf<Item>(work: string, items: Item[], passes: (item: Item) => boolean, note = ''): Row {
  const count = items.filter(passes).length;
  const result = `${count} of ${items.length}`;
  return { work, measured: note || result, result, target: 'all', holds: count === items.length };
}

/** A figure for planning, with no target. */
export function noted(work: string, result: string, note = ''): Row {
  return { work, measured: note || result, result, target: 'none', holds: true };
}
