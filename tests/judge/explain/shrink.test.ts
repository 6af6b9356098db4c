import { expect, test } from 'vitest';
import { shrink } from '../../../judge/explain/shrink/shrink.ts';

const rowsOf = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => line.split(' ').map(Number));

async function smallest(input, isValid, fails) {
  let best = input;
  await shrink(input, async (candidate) => {
    if (!isValid(candidate)) return 'invalid';
    if (!fails(candidate)) return 'passes';
    best = candidate;
    return 'fails';
  });
  return best;
}

test('queries are dropped along with their count, and numbers are lowered', async () => {
  const queries = Array.from({ length: 500 }, (_, index) => (index === 321 ? '987654 0' : `${index + 1} 7`));
  const isValid = (text) => rowsOf(text)[0][0] === rowsOf(text).length - 1 && rowsOf(text).length > 1;
  const fails = (text) => rowsOf(text).some(([base, exponent]) => base >= 1000 && exponent === 0);
  expect(await smallest(`500\n${queries.join('\n')}\n`, isValid, fails)).toBe('1\n1000 0\n');
});

test('cases with no count keep their closing line', async () => {
  const isValid = (text) => /^([1-9]\d* \d+\n)+0 0\n$/.test(text);
  expect(await smallest('4 4\n9 5\n8 8\n0 0\n', isValid, (text) => text.includes(' 5\n'))).toBe('1 5\n0 0\n');
});

test('cases of several lines are dropped whole', async () => {
  const isValid = (text) => /^(\d+\n\d+\n\d+\n\n)*\d+\n\d+\n\d+\n$/.test(text);
  expect(await smallest('4\n5\n6\n\n7\n8\n99\n\n4\n4\n4\n', isValid, (text) => /99\n(\n|$)/.test(text))).toBe(
    '0\n0\n99\n',
  );
});

test('a permutation stays one as it is shortened', async () => {
  const isValid = (text) => {
    const [[size], values = []] = rowsOf(text);
    return (
      values.length === size &&
      values.toSorted((left, right) => left - right).every((value, index) => value === index + 1)
    );
  };
  const hasDescent = (text) => rowsOf(text)[1].some((value, index, all) => value > all[index + 1]);
  expect(await smallest('8\n1 2 3 7 8 4 5 6\n', isValid, hasDescent)).toBe('2\n2 1\n');
});

test("a function's arrays, decimals and negative numbers shrink", async () => {
  const parse = (text) =>
    text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  const isValid = (text) => /^-?[\d.]+\n\[.+\]\n$/.test(text);
  const fails = (text) => parse(text)[0] < -2.4 && parse(text)[1].some((item) => item > 6);
  expect(await smallest('-81.2534\n[1,2,9,4,5]\n', isValid, fails)).toBe('-3\n[7]\n');
});
