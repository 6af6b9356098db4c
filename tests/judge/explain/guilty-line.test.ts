import { expect, test } from 'vitest';
import { findGuiltyLine } from '../../../judge/explain/guilty-line/find-guilty-line.ts';
import { Laboratory } from '../../../judge/explain/laboratory.ts';
import { PackagePrograms } from '../../../judge/judging/package-programs.ts';
import { DEFAULT_LIMITS } from '../../../judge/sandbox/execution.ts';
import { executorForFile } from '../../support/executor.ts';
import { BARE_PACKAGE, problemWith } from '../../support/packages.ts';

const executor = executorForFile();
const READ = "const text: string = require('fs').readFileSync(0, 'utf8').trim();";

/** The program's first line reads the input, so the given lines start at 2. It is right on the input 3. */
async function blame(lines, input) {
  const programs = new PackagePrograms(executor(), await problemWith(BARE_PACKAGE));
  const source = { language: 'typescript', text: [READ, ...lines].join('\n') };
  const { program } = await executor().compile(source);
  const lab = new Laboratory(programs, program, new AbortController().signal);
  return findGuiltyLine(lab, source, Buffer.from(input), [Buffer.from('3')]);
}

test.each([
  ['a product', ['const n = +text;', 'const r = (n * n) % 97;'], '999999999', 'precision-loss', 3],
  [
    'a compound assignment',
    ['const box = { n: [+text] };', 'box.n[0] *= box.n[0];', 'box.n[0] %= 97;'],
    '999999999',
    'precision-loss',
    3,
  ],
  [
    'a sum that is only printed',
    ['const n = Number(text);', 'console.log(n + 2);'],
    '9007199254740991',
    'precision-loss',
    3,
  ],
  ['a power that overflows', ['Math.pow(7, +text) % 10;'], '400', 'precision-loss', 2],
  ['Number', ['type A = 1;', 'const n = Number(text);', 'n >> 1;'], '9007199254740993', 'precision-loss', 3],
  ['parseInt', ['BigInt(parseInt(text, 10));'], '9007199254740993', 'precision-loss', 2],
  [
    'map(Number)',
    ['const [n] = text.split(" ").map(Number);', '(n - 1) % 2;'],
    '999999999999999999',
    'precision-loss',
    2,
  ],
  [
    'a bigint made a number',
    ['const big = BigInt(text) ** 2n;', 'Number(big) % 97;'],
    '999999999',
    'precision-loss',
    3,
  ],
  ['a right shift', ['let n = +text;', 'n & 1;', 'n >>= 1;'], '4294967296', 'int32-truncation', 4],
  ['a left shift', ['1 << +text;'], '40', 'int32-truncation', 2],
  [
    'an idiom, when nothing else is wrong',
    ['const n = +text;', '(n / 2) | 0;'],
    '10000000000',
    'int32-truncation',
    3,
  ],
  [
    'the product, not the idioms before it',
    ['const n = +text;', '(n * 7) | 0, (n * 9) >>> 0, ~~(n * 5);', '(n * n) % 97;'],
    '999999999',
    'precision-loss',
    4,
  ],
  [
    'the product, not a hash before it',
    ['let seed = 2463534242; seed ^= seed << 13;', '(+text * +text) % 97;'],
    '999999999',
    'precision-loss',
    3,
  ],
  [
    'the product, not an estimate before it',
    ['const n = +text;', 'const guess = Math.floor((n * n) / 97);', '(n * (n + 2)) % 97;'],
    '999999999',
    'precision-loss',
    4,
  ],
  [
    'a shift that keeps a loop from ending',
    ['for (let n = +text; n !== 0; ) n >>= 1;'],
    '2147483648',
    'int32-truncation',
    2,
  ],
])('%s is blamed', async (_name, lines, input, kind, line) => {
  expect(await blame(lines, input)).toMatchObject({ kind, line });
});

test('the hint gives the actual values', async () => {
  const { message } = await blame(['(+text * +text) % 97;'], '999999999');
  expect(message).toContain(
    '999999999 * 999999999 is 999999998000000001, but came out as 999999998000000000',
  );
});

test.each([
  ['exact arithmetic', ['const n = BigInt(text);', '(n * n) % 97n;', '2 ** 60 * 4;', '(+text * 2) & 1;']],
  ['a stand-in for infinity', ['const best = Math.min(1e18 + +text, 5);']],
  ['a deliberate hash', ['Math.imul(2654435761, 40503) >>> 0;']],
  ['fractions', ['(+text / 7) * 0.3 | 0;']],
])('%s is not blamed', async (_name, lines) => {
  expect(await blame(lines, '999999999')).toBeUndefined();
});

test('instrumenting does not change what a program computes', async () => {
  const text = `'use strict';
    class Box { #n = 2; grow() { return this.#n **= 3; } static has(box) { return #n in box; } }
    let [index, word, big] = [0, 'a', 7n];
    const counts = [1, 2];
    counts[index++] += 5;
    word += 1 + 2 /* * */ * (3, 4);
    big <<= 70n;
    function shadowed(Number) { return Number(2)+-+'3'; }
    const results = [new Box().grow(), Box.has({}), counts, index, word, big, shadowed((n) => n * 5), ~~-4.5, (1 + 2) * 3 % 5,
      ['10', '10'].map(parseInt), { valueOf: () => 4 } * 2, 2 ** 3 ** 2, 1 - 2 - 3, (function () { return this; })()];
    process.stdout.write(require('util').inspect(results));`;
  const run = (extra) =>
    executor().compileAndRun({ language: 'javascript', text, ...extra }, { limits: DEFAULT_LIMITS });
  const [plain, instrumented] = [await run({}), await run({ probe: 'checks' })];
  expect([plain.verdict, instrumented.message]).toEqual(['OK', '']);
  expect(instrumented.stdout.toString()).toBe(plain.stdout.toString());
});
