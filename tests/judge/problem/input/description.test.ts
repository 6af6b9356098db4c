import { describe, expect, test } from 'vitest';
import { isPrime } from '../../../../judge/engine/index.ts';
import { Random } from '../../../../judge/kit/index.ts';
import { describedGenerators } from '../../../../judge/problem/described-programs.ts';
import { listConstraints, withConstraints } from '../../../../judge/problem/input/constraints.ts';
import { parseDescription } from '../../../../judge/problem/input/parse.ts';
import { findFault, makeInput } from '../../../../judge/problem/input/sandbox/index.ts';
import { parseSignature } from '../../../../server/problems/authoring/signature.ts';
import { DESCRIPTIONS } from '../../../support/descriptions.ts';

function generate(description, style, size, seed = '', fixed = []) {
  return `${makeInput(description, { style, size, fixed }, new Random(seed), isPrime).join('\n')}\n`;
}

function expectValidInputs(description) {
  for (const { name, style, maxSize, scaling } of describedGenerators(description)) {
    for (const [seed, size] of [1n, 1n, 2n, 3n, 3n, 7n, 40n, maxSize, maxSize].entries()) {
      // One quantity is not free to change then, and no graph has one vertex and an edge.
      const input = generate(description, style, scaling ? size + 3n : size, String(seed));
      expect(
        findFault(description, input, isPrime),
        `${name} ${size}: ${input.slice(0, 200)}`,
      ).toBeUndefined();
    }
  }
}

describe.each(Object.entries(DESCRIPTIONS))('%s', (_name, { text, valid, invalid }) => {
  const description = parseDescription(text);

  test('the validator names the rule that an input breaks', () => {
    expect(findFault(description, valid, isPrime)).toBeUndefined();
    for (const [input, fault] of Object.entries(invalid))
      expect(findFault(description, input, isPrime)).toContain(fault);
  });

  test('every generator makes valid inputs at every size', () => expectValidInputs(description));
});

test.each([
  ['f(nums: int[], k: int): int', 'nums: list(1..50, -9..9)\nk: 1..length(nums)', '[1,2]\n2\n', '[1,2]\n3\n'],
  [
    'f(grid: char[][]): int',
    'grid: list(1..5, list(1..5, string(1, 01)), same-length)',
    '[["0"],["1"]]\n',
    '[["0"],["1","1"]]\n',
  ],
  [
    'f(s: string, on: boolean): int',
    's: string(0..9, "a b")\non: choice(true, false)',
    '""\ntrue\n',
    '"c"\ntrue\n',
  ],
  ['f(n: int, edges: int[][]): int', 'n: 1..30\nedges: tree(n, from-0)', '2\n[[0,1]]\n', '2\n[[1,2]]\n'],
  [
    'f(root: TreeNode, x: double): int',
    'root: list(0..20, 1..9)\nx: decimal(0..<1, 3)',
    '[1,null,2]\n0.5\n',
    '[1]\n1\n',
  ],
  ['f(n: bigint): int', 'n: 0..10^20', '100000000000000000000\n', '100000000000000000001\n'],
])('%s has a bound for each parameter', (signature, text, valid, invalid) => {
  const description = parseDescription(text, parseSignature(signature));
  expect([valid, invalid].map((input) => findFault(description, input, isPrime) === undefined)).toEqual([
    true,
    false,
  ]);
  expectValidInputs(description);
});

test('the largest input reaches the bounds, and a value can be fixed', () => {
  const description = parseDescription(DESCRIPTIONS['cases with a bound on a sum'].text);
  const starts = [...'abcdef'].map(
    (seed) => generate(description, 'largest', 1n, seed).match(/^\d+\n\d+/)[0],
  );
  expect(new Set(starts)).toEqual(new Set(['1\n200', '50\n4']));
  expect(generate(description, 'small', 3n, '', ['cases=2', 'n=1'])).toMatch(/^2\n(1 0\n-?\d\n){2}$/);
  expect(() => generate(description, 'small', 3n, '', ['n=201'])).toThrow('n must be from 1 to');
});

test('a quantity that is varied alone knows how many such cases an input may hold', () => {
  const generators = describedGenerators(
    parseDescription('t: 1..100\nrepeat t:\n  n: 1..1000, k: 1..10^9\nsum n <= 2000'),
  );
  const cases = Object.fromEntries(generators.map(({ name, scaling }) => [name, scaling?.mostCases]));
  expect(cases).toMatchObject({ 'n, others small': 2, 'k, others small': 100, 'k, others largest': 2 });
});

test.each([
  ['n: 1..m', 'Line 1: m is not an integer that comes before this'],
  ['n: 5..1', 'Line 1: there is nothing from 5 to 1'],
  ['1 <= n <= 5', 'Line 1: expected a name'],
  ['n: 1..100,000', 'without commas'],
  ['n: 1..10^10^10', 'a bound is too large'],
  ['n: 1..5/0', 'Line 1: Division by zero'],
  ['n: 1..5\n\n# note\nn: 1..5', 'Line 4: the name n is used twice'],
  ['n: 1..5\nrepeat n:\nx: 1..5', 'Line 3: it must be indented'],
  ['n: 1..5\nrepeat n:', 'Line 2: there is nothing indented below it'],
  ['n: 1..5\nrepeat n:\n  x: 1..5\ny: 1..x', 'Line 4: x is not an integer'],
  ['n: 1..5\n  x: 1..5', 'Line 2: its indentation'],
  ['a: list(1..5, 1..5)', 'needs a length that the input states'],
  ['a: array(5, 1..5)', '"array" is not one of list'],
  ['n: 2..5, edges: tree(n)', 'must stand alone'],
  ['repeat 1..5:\n  x: 1..5', 'give a range and an ending'],
  ['repeat 1..5 until end:\n  x: 1..5\ny: 1..5', 'nothing can follow'],
  ['x'.repeat(5000), 'at most 4000 characters'],
])('%j is refused', (text, fault) => {
  expect(() => parseDescription(text)).toThrow(fault);
});

test("a description must fit the function's signature", () => {
  const signature = parseSignature('f(nums: int[], k: int): int');
  expect(() => parseDescription('nums: 1..5\nk: 1..5', signature)).toThrow(
    'Line 1: nums is declared as int[]',
  );
  expect(() => parseDescription('nums: list(3, 1..5)', signature)).toThrow('has 2 parameters');
});

test('a description as it is pasted from a statement means the same', () => {
  const pasted = '\uFEFFt : 1 … 2·10^5\r\nrepeat t times\r\n\tx: \u22125..5\r\nsum of x ≤ 1_000\r\n';
  expect(parseDescription(pasted)).toEqual(
    parseDescription('t: 1..2e5\nrepeat t:\n  x: -5..5\nsum x <= 1000'),
  );
});

test('the constraints are written as a statement would have them', () => {
  const text =
    't: 1..<10^5\nrepeat t:\n  n: 2..2e5 even, m: 1..n*(n-1)\n  a, b: list(n, -10^9..10^9)\nsum n <= 2e5';
  expect(listConstraints(parseDescription(text)).split('\n')).toEqual([
    '- $1 \\le t < 10^{5}$',
    '- $2 \\le n \\le 2 \\cdot 10^{5}$, and $n$ is even',
    '- $1 \\le m \\le n(n - 1)$',
    '- $-10^{9} \\le a_{i}, b_{i} \\le 10^{9}$',
    '- The sum of $n$ over all cases is at most $2 \\cdot 10^{5}$',
    '',
  ]);
});

test.each([
  [
    'an empty section',
    'Task\n\n## Constraints\n\nMore',
    'en',
    'Task\n\n## Constraints\n\n- $1 \\le n \\le 5$\n\nMore',
  ],
  ['no section', 'Task\n', 'en', 'Task\n\n## Constraints\n\n- $1 \\le n \\le 5$\n'],
  ["the author's own list", '## Constraints\n- small', 'en', '## Constraints\n- small'],
  ['another language', 'Uppgift', 'sv', 'Uppgift'],
])('a statement with %s', (_name, markdown, language, shown) => {
  expect(withConstraints(markdown, parseDescription('n: 1..5'), language)).toBe(shown);
});
