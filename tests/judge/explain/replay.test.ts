import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../judge/explain/replay/limits.ts';
import { recordReplay } from '../../../judge/explain/replay/record-replay.ts';
import { PackagePrograms } from '../../../judge/judging/package-programs.ts';
import { executorForFile } from '../../support/executor.ts';
import { BARE_PACKAGE, problemWith } from '../../support/packages.ts';

const executor = executorForFile();
const AS_FUNCTION = { 'powjudge.yaml': 'function: { name: twice, parameters: { n: int }, returns: int }' };

async function replayOf(language, lines, input, request = {}, files = {}) {
  const programs = new PackagePrograms(executor(), await problemWith({ ...BARE_PACKAGE, ...files }));
  return recordReplay(
    programs,
    { language, text: lines.join('\n') },
    { input: Buffer.from(input), ...request },
  );
}

/** The stack at a step, innermost first, with each frame's variables. */
function stateAt({ steps, frames, output }, index) {
  const variables = frames.map(() => ({}));
  for (const { changes } of steps.slice(0, index + 1)) {
    for (const [frame, name, value] of changes) variables[frame][name] = value ?? undefined;
  }
  const stack = [];
  for (let frame = steps[index].frame; frame !== null; frame = frames[frame].caller)
    stack.push([frames[frame].name, variables[frame]]);
  return { line: steps[index].line, stack, output: output.slice(0, steps[index].printed) };
}

/** The same lines in each language. */
const PROGRAMS = {
  typescript: {
    recursive: [
      'function sum(list: number[], n: number): number {',
      '  if (n === 0) return 0;',
      '  const rest = sum(list, n - 1);',
      '  return rest + list[n - 1]; }',
      "const list = require('fs').readFileSync(0, 'utf8').split(' ').map(Number);",
      "console.log('é');",
      'console.log(sum(list, 2));',
    ],
    lossy: [
      'let n = 1;',
      'for (let i = 0; i < 6000; i++) n = n + 0;',
      'for (const k of [3, 999999999])',
      '  n = (k * k) % 97;',
    ],
    crashing: ['const list = [];', 'let n = 5;', 'n = list[n].size;'],
    endless: ['let n = 0;', 'while (true) n++;'],
    called: ['function twice(n) {', "  console.log('got', n);", '  return 2 * n; }'],
  },
  python3: {
    recursive: [
      'def sum(list, n):',
      '  if n == 0: return 0',
      '  rest = sum(list, n - 1)',
      '  return rest + list[n - 1]',
      'list = [*map(int, input().split())]',
      "print('é')",
      'print(sum(list, 2))',
    ],
    lossy: [
      'n = 1',
      'for i in range(6000): n = n + 0',
      'for k in [3, 999999999]:',
      '  n = (k * float(k)) % 97',
    ],
    crashing: ['list = []', 'n = 5', 'n = list[n]'],
    endless: ['n = 0', 'while True: n += 1'],
    called: ['def twice(n):', "  print('got', n)", '  return 2 * n'],
  },
};

describe.each(Object.entries(PROGRAMS))('%s', (language, programs) => {
  test('a step has the call stack, the variables and the output so far', async () => {
    const replay = await replayOf(language, programs.recursive, '4 5');
    const index = replay.steps.findIndex(({ line }) => line === 4);
    expect(stateAt(replay, index)).toEqual({
      line: 4,
      stack: [
        ['sum', { list: '[4, 5]', n: '1', rest: '0' }],
        ['sum', { list: '[4, 5]', n: '2' }],
        ['', { list: '[4, 5]' }],
      ],
      output: 'é\n',
    });
    expect(replay.steps.flatMap(({ returned }) => returned ?? [])).toEqual(['0', '4', '9']);
    expect(replay).toMatchObject({ output: 'é\n9\n', stopped: false, opening: { step: 0, reason: 'start' } });
  });

  test('it opens where the first wrong word is printed', async () => {
    const replay = await replayOf(language, programs.recursive, '4 5', { expected: 'e\n9\n' });
    expect([replay.opening.reason, replay.steps[replay.opening.step].line]).toEqual(['wrong-output', 6]);
  });

  test('it opens at the step that lost digits, even beyond the steps that fit', async () => {
    const replay = await replayOf(language, programs.lossy, '', { line: 4 });
    expect(replay.skipped).toBeGreaterThan(0);
    expect(stateAt(replay, replay.opening.step)).toMatchObject({
      line: 4,
      stack: [['', { k: '999999999', n: expect.stringMatching(/^9/) }]],
    });
  });

  test('it opens at a crash', async () => {
    const replay = await replayOf(language, programs.crashing, '');
    expect(replay).toMatchObject({
      opening: { reason: 'crash' },
      message: expect.stringContaining('line 3'),
    });
    expect(stateAt(replay, replay.opening.step)).toMatchObject({ line: 3, stack: [['', { n: '5' }]] });
  });

  test('a program that never ends is stopped, and its first steps are kept', async () => {
    const replay = await replayOf(language, programs.endless, '');
    expect([replay.stopped, replay.steps.length, replay.message]).toEqual([true, LIMITS.steps, '']);
  });

  test("a function's prints and its result are its output", async () => {
    const replay = await replayOf(language, programs.called, '21\n', {}, AS_FUNCTION);
    expect([replay.output, replay.steps.at(-1).returned]).toEqual(['got 21\n42\n', '42']);
    expect(stateAt(replay, replay.steps.length - 1).stack[0]).toEqual(['twice', { n: '21' }]);
  });
});

test('recording does not change what a program computes, and runs none of its getters', async () => {
  const lines = [
    "'use strict'; let calls = 0, text = ''",
    'class Box { #n = 2; static made = [1].map((x) => x); get size() { return ++calls } grow() { this.#n *= 3; return this.#n } }',
    'class Bag extends Box { constructor() { super(); this.self = this } }',
    'function* count() { for (var i = 0; ; i++) { if (i > 2) return; yield i } }',
    'const bag = new Bag, pair = (x) => ({ x }), nothing = () => {}, add = a=>b=>a+b',
    'outer: for (const each of count()) for (let k = 0; k < 3; k++) if (k > each) continue outer; else text += k',
    'switch (text.length) { case 6: let inner = 1; text += inner; default: do text += "!"\nwhile (text.length < 9) }',
    'try { JSON.parse("{") } catch ({ name }) { text += name } finally { for (const key in pair(1)) text += key }',
    'export const late = await (async () => { await null; return(5) })()',
    'console.log(text, bag.grow(), nothing(), add(1)(2), late, calls)',
  ];
  const { output, message } = await replayOf('javascript', lines, '');
  expect([message, output]).toEqual(['', '0010121!!SyntaxErrorx 6 undefined 3 5 0\n']);
});

test('a long or deep value is cut short', async () => {
  const lines = [
    'const long = Array(1e6).fill(7), loop = new Map(), huge = 7n ** 5000n;',
    'loop.set(1, loop);',
    'loop;',
  ];
  const replay = await replayOf('javascript', lines, '');
  const [[, { long, loop, huge }]] = stateAt(replay, 2).stack;
  expect(long).toMatch(/^\[(7, ){50,70}…\]$/);
  expect([loop, huge]).toEqual([
    expect.stringContaining('Map {1 => Map {…}'),
    'a bigint of about 4226 digits',
  ]);
});
