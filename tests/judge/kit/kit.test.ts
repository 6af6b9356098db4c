import { expect, test } from 'vitest';
import { Random, StrictInput, Tokens } from '../../../judge/kit/index.ts';

test('a seed decides the sequence', () => {
  const draw = (seed) => new Random(seed).shuffled([...Array(20).keys()]);
  expect(draw('one')).toEqual(draw('one'));
  expect(draw('one')).not.toEqual(draw('two'));
  expect(draw('one').toSorted((left, right) => left - right)).toEqual([...Array(20).keys()]);
});

test('ranges include both ends and nothing beyond', () => {
  const random = new Random('ranges');
  const seen = (draw) => [...new Set(Array.from({ length: 200 }, draw))].sort();
  expect(seen(() => random.int(-1, 2))).toEqual([-1, 0, 1, 2]);
  expect(seen(() => random.bigint(10n ** 20n, 10n ** 20n + 1n))).toEqual([10n ** 20n, 10n ** 20n + 1n]);
  expect(() => random.int(2, 1)).toThrow(RangeError);
});

test('tokens are read across any whitespace, until they run out', () => {
  const tokens = new Tokens(' 1\r\n\n9007199254740993\tword\n');
  expect([tokens.number(), tokens.bigint(), tokens.word(), tokens.hasMore()]).toEqual([
    1,
    9007199254740993n,
    'word',
    false,
  ]);
  expect(() => tokens.word()).toThrow('ended too early');
});

function readPair(text) {
  const input = new StrictInput(text);
  const pair = [input.int('a', -5, 5), input.bigint('b', 0n, 10n ** 18n)];
  input.endLine();
  return pair;
}

test('strict input gives the values of a well-formed line', () => {
  expect(readPair('-5 1000000000000000000\n')).toEqual([-5, 10n ** 18n]);
});

test.each([
  ['6 0\n', 'a must be from -5 to 5, not 6'],
  ['0 1000000000000000001\n', 'b must be from 0'],
  ['01 0\n', 'a must be an integer'],
  ['-0 0\n', 'a must be an integer'],
  ['1e0 0\n', 'a must be an integer'],
  ['1  0\n', 'too many spaces before b'],
  ['1\n0\n', 'b is missing'],
  ['1 0 \n', 'the line should end here'],
  ['1 0', 'must end with a line break'],
])('strict input refuses %j', (text, cause) => {
  expect(() => readPair(text)).toThrow(cause);
});
