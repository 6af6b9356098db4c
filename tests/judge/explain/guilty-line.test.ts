import { expect, test } from 'vitest';
import { PROBE_REPORT } from '../../../judge/languages/probe.ts';
import { DEFAULT_LIMITS } from '../../../judge/sandbox/execution.ts';
import { blame } from '../../support/blame.ts';
import { executorForFile } from '../../support/executor.ts';

const executor = executorForFile();
const START = "const text: string = require('fs').readFileSync(0, 'utf8').trim(), print = console.log;";

/** The program's first line reads the input, so the given lines start at 2. */
function blameLines(lines, input, passing?) {
  return blame(executor(), { language: 'typescript', text: [START, ...lines].join('\n') }, input, passing);
}

const LARGE = '999999999';
const ABOVE_2_TO_53 = '9007199254740993';

test.each([
  ['a product', ['const n = +text;', 'print((n * n) % 97);'], LARGE, 3],
  [
    'an assignment',
    ['const box = { n: [+text] };', 'box.n[0] *= box.n[0];', 'print(box.n[0] % 97);'],
    LARGE,
    3,
  ],
  ['a sum that is only printed', ['const n = Number(text);', 'print(n + 2);'], '9007199254740991', 3],
  ['a power that overflows', ['print(Math.pow(7, +text) % 10);'], '400', 2],
  ['Number', ['type A = 1;', 'const n = Number(text);', 'print(n >> 1);'], ABOVE_2_TO_53, 3],
  ['parseInt', ['print(BigInt(parseInt(text, 10)));'], ABOVE_2_TO_53, 2],
  [
    'map(Number)',
    ['const [n] = text.split(" ").map(Number);', 'print((n - 1) % 2);'],
    '999999999999999999',
    2,
  ],
  ['a bigint made a number', ['const big = BigInt(text) ** 2n;', 'print(Number(big) % 97);'], LARGE, 3],
  [
    'the product, not the idioms before it',
    ['const n = +text;', '(n * 7) | 0, (n * 9) >>> 0, ~~(n * 5);', 'print((n * n) % 97);'],
    LARGE,
    4,
  ],
  [
    'the product, not a hash before it',
    ['let h = 2463534242; h ^= h << 13;', 'print((+text * +text) % 97);'],
    LARGE,
    3,
  ],
  [
    'the product, not an estimate before it',
    ['const n = +text;', 'const isLarge = n * n > 97;', 'print(isLarge, (n * (n + 2)) % 97);'],
    LARGE,
    4,
  ],
])('%s is blamed for lost digits', async (_name, lines, input, line) => {
  expect(await blameLines(lines, input)).toMatchObject([{ kind: 'precision-loss', line }]);
});

test.each([
  ['a right shift', ['let n = +text;', 'n & 1;', 'n >>= 1;', 'print(n);'], '4294967296', 4],
  ['a left shift', ['print(1 << +text);'], '40', 2],
  ['an idiom, when nothing else is wrong', ['const n = +text;', 'print((n / 2) | 0);'], '10000000000', 3],
  [
    'a shift that keeps a loop from ending',
    ['for (let n = +text; n !== 0; ) n >>= 1;', 'print("right");'],
    '2147483648',
    2,
  ],
])('%s is blamed for lost bits', async (_name, lines, input, line) => {
  expect(await blameLines(lines, input)).toMatchObject([{ kind: 'int32-truncation', line }]);
});

test('the hint gives the actual values', async () => {
  const [{ message }] = await blameLines(['print((+text * +text) % 97);'], LARGE);
  expect(message).toContain(
    '999999999 * 999999999 is 999999998000000001, but came out as 999999998000000000',
  );
});

test.each([
  ['exact arithmetic', ['const n = BigInt(text);', 'print((n * n) % 97n, 2 ** 60 * 4, (+text * 2) & 1);']],
  ['a stand-in for infinity', ['print(Math.min(1e18 + +text, 5));']],
  ['a hash that is part of the right answer', ['print(Math.imul(2654435761, +text) >>> 0);']],
  ['a value that is never used', ['let n = +text;', 'print(n);', 'n *= n;']],
  [
    'random numbers',
    ['let seed = +text;', 'seed = (seed * 1103515245 + 12345) % 2147483648;', 'print(seed);'],
  ],
  ['fractions', ['print((+text / 7) * 0.3 | 0);']],
])('%s is not blamed', async (_name, lines) => {
  expect(await blameLines(lines, LARGE)).toEqual([]);
});

test('instrumenting does not change what a program computes', async () => {
  const text = `'use strict';
    class Box { #n = 2; grow() { return this.#n **= 3; } static has(box) { return #n in box; } }
    let [index, word, big] = [0, 'a', 7n];
    const counts = [1, 2];
    counts[index++] += 5;
    word += 1 + 2 /* * */ * (3, 4);
    big <<= 70n;
    do index++
    while (index < 3)
    outer: for (const each of counts) for (;;) if (each) continue outer
    const pair = (x) => ({ x }), strict = function () { 'use strict'; return this; };
    function shadowed(Number) { return Number(2)+-+'3'; }
    const results = [new Box().grow(), Box.has({}), counts, index, word, big, shadowed((n) => n * 5), ~~-4.5, (1 + 2) * 3 % 5,
      ['10', '10'].map(parseInt), { valueOf: () => 4 } * 2, 2 ** 3 ** 2, 1 - 2 - 3, pair(1), strict()];
    process.stdout.write(require('util').inspect(results));`;
  const options = {
    limits: DEFAULT_LIMITS,
    args: [PROBE_REPORT, '1000', '60000', '0'],
    collect: [PROBE_REPORT],
  };
  const run = (extra) => executor().compileAndRun({ language: 'javascript', text, ...extra }, options);
  const [plain, instrumented] = [await run({}), await run({ probe: 'checks' })];
  expect([plain.verdict, instrumented.message]).toEqual(['OK', '']);
  expect(instrumented.stdout.toString()).toBe(plain.stdout.toString());
});
