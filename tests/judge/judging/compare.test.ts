import { expect, test } from 'vitest';
import { findJsonDifference } from '../../../judge/judging/compare-json.ts';
import { findDifference } from '../../../judge/judging/compare-tokens.ts';
import { parseComparison } from '../../../judge/problem/comparison.ts';

const flagsOf = (text) => parseComparison(text.split(' ').filter(Boolean));
const compare = (flags, answer, output, find = findDifference) =>
  find(Buffer.from(output), Buffer.from(answer), flagsOf(flags));

test.each([
  ['', '1 2\n', '\n 1\t\r\n\v\f2', true],
  ['', 'Yes', 'yES', true],
  ['', 'É', 'é', false],
  ['', '[', '{', false],
  ['', '1', '1.0', false],
  ['', '1 2', '12', false],
  ['', '1', '1\u00a0', false],
  ['', '1', '1\0', false],
  ['', '', '\n', true],
  ['case_sensitive', 'Yes', 'yes', false],
  ['space_change_sensitive', 'a b\n', 'A b\n', true],
  ['space_change_sensitive', 'a b\n', 'a  b\n', false],
  ['space_change_sensitive', 'a\n', 'a', false],
  ['space_change_sensitive', 'a', ' a', false],
  ['float_absolute_tolerance 0.25', '100', '100.25', true],
  ['float_absolute_tolerance 0.25', '100', '100.26', false],
  ['float_relative_tolerance 0.25', '-8', '-10', true],
  ['float_relative_tolerance 0.25', '-10', '-7.4', false],
  ['float_relative_tolerance 0.25', '0', '0.1', false],
  ['float_tolerance 1e-3', '0 4000', '.001 4.004E3', true],
  ['float_tolerance 0', '0 5', '-0 +5.', true],
  ['float_tolerance 1', '16', '0x10', false],
  ['float_tolerance 1', '1', 'NaN', false],
  ['float_tolerance 1', '1', '1e999', false],
  ['float_tolerance 1', '1e999', '5', false],
  ['float_tolerance 1', '0', '.', false],
  ['float_tolerance 1', 'inf 2kg', 'INF 2KG', true],
  ['float_tolerance 1', '2kg', '2.0kg', false],
])('with flags %j, the answer %j and the output %j match: %s', (flags, answer, output, matches) => {
  expect(compare(flags, answer, output) === undefined).toBe(matches);
});

test('different broken bytes are different', () => {
  expect(compare('', [0xfe], [0xff])).toBeDefined();
});

test('a difference is described by its line in the output', () => {
  expect(compare('', '1 2 3', '1\n2\n4\n')).toBe('Line 3: expected "3", found "4"');
  expect(compare('', '1 2', '1')).toBe('The output ended where "2" was expected');
  expect(compare('', '1', '1\ndebug')).toBe('Line 2: found "debug" where the output should end');
});

test.each([
  ['', '[1, 2]\n', '[1,2]', true],
  ['', '[[1],[2]]', '[[1,2]]', false],
  ['', '"Yes"', '"yes"', false],
  ['', '"a b"', '"a  b"', false],
  ['', '1', '"1"', false],
  ['float_tolerance 1e-5', '[0.5,{"x":2}]', '[0.500001,{"x":2.000001}]', true],
  ['float_tolerance 1e-5', '["a, 1 ,b"]', '["a, 1.0 ,b"]', false],
])('with flags %j, the result %j and the returned %j match: %s', (flags, answer, output, matches) => {
  expect(compare(flags, answer, output, findJsonDifference) === undefined).toBe(matches);
});

test.each([
  ['"C D"', '"c d"', 'Expected "C D", found "c d"'],
  ['1', '"1"', 'Expected 1, found "1"'],
  ['"a\\"b"', '"\\\\u0020"', 'Expected "a\\"b", found "\\\\u0020"'],
  ['[1]', '[1,2]', 'Expected the end of the list, found another item'],
  ['[1]', '', 'The output ended where a list was expected'],
  ['1', '1 2', 'Found 2 where the output should end'],
])('the result %s and the returned %s are shown as they were written', (answer, output, message) => {
  expect(compare('', answer, output, findJsonDifference)).toBe(message);
});

test.each([
  ['ignore_case', '"ignore_case" is not a flag'],
  ['float_tolerance', 'must be followed by a number'],
  ['float_tolerance -1', 'not negative'],
  ['float_tolerance 1 float_relative_tolerance 1', 'repeats a tolerance'],
])('the flags %j are refused', (flags, cause) => {
  expect(() => flagsOf(flags)).toThrow(cause);
});
