import { expect, test } from 'vitest';
import { fitGrowth } from '../../../judge/explain/slowness/growth-fit.ts';
import { formatSize, roughDuration } from '../../../judge/explain/slowness/words.ts';

const readings = (workAt, sizes = [4, 1000, 10_000, 100_000]) =>
  sizes.map((size) => ({ size, work: workAt(size) }));

test.each([
  ['like the square root of', 0.5, (size) => 2 * Math.sqrt(size)],
  ['in proportion to', 1, (size) => size + 30],
  ['like the square of', 2, (size) => (size * (size - 1)) / 2],
  ['like the cube of', 3, (size) => size ** 3],
])('growth %s the size is named', (phrase, power, workAt) => {
  expect(fitGrowth(readings(workAt))).toEqual({ phrase, power });
});

test('exponential growth is only said to be steep', () => {
  expect(fitGrowth(readings((size) => 2 ** size, [8, 12, 16])).phrase).toBe('faster than the cube of');
});

test.each([
  ['noise', (size) => size % 3],
  ['a logarithm', (size) => 20 * Math.log(size)],
  ['a line that a fixed cost hides at first', (size) => size + 20_000],
  ['work that stops growing', (size) => Math.min(size, 10_000)],
  ['two readings', (size) => size / 400],
])('%s gives no fit', (_name, workAt) => {
  expect(fitGrowth(readings(workAt))).toBeUndefined();
});

test('a size that is rounded says so', () => {
  expect([50_000, 1e9, 2 ** 31 - 1].map(formatSize)).toEqual(['50,000', '10^9', 'about 2.1·10^9']);
});

test('durations are rounded to what an estimate can claim', () => {
  expect([4321, 600_000, 1e15, 1e25].map(roughDuration)).toEqual([
    'about 4.3 s',
    'about 10 minutes',
    'about 32,000 years',
    'more than a billion years',
  ]);
});
