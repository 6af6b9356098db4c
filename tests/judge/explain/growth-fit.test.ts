import { expect, test } from 'vitest';
import { fitGrowth, roughDuration } from '../../../judge/explain/growth-fit.ts';

const measured = (timeAt) =>
  [1, 100, 200, 400, 800].map((size) => ({ size, timeMs: 2 + timeAt(size), referenceMs: 2 }));

test.each([
  ['the square root', (size) => Math.sqrt(size - 1) * 2, 560],
  ['in proportion', (size) => (size - 1) / 8, 10_000],
  ['the square of', (size) => size ** 2 / 6400, 1_000_000],
  ['the cube of', (size) => size ** 3 / 1e6, 512_000_000],
])('growth like %s is named and extended', (words, timeAt, atLargest) => {
  const { phrase, predictedMs } = fitGrowth(measured(timeAt), 80_000);
  expect(phrase).toContain(words);
  expect(predictedMs / atLargest).toBeCloseTo(1, 1);
});

test('times that are all noise give no fit', () => {
  expect(
    fitGrowth(
      measured((size) => size % 3),
      1e9,
    ),
  ).toBeUndefined();
  expect(fitGrowth([], 1e9)).toBeUndefined();
});

test('durations are rounded to what an estimate can claim', () => {
  expect([4321, 600_000, 1e15, 1e25].map(roughDuration)).toEqual([
    'about 4.3 s',
    'about 10 minutes',
    'about 32,000 years',
    'more than a billion years',
  ]);
});
