import { expect, test } from 'vitest';
import { sortProblems } from '../../client/problems/problem-order.ts';
import { describeStanding } from '../../client/submissions/time-standing.ts';
import { formatKilobytes, formatMilliseconds, formatPercentage } from '../../client/ui/format.ts';
import { nextToDo } from '../../client/workspace/next-problem.ts';
import { compareTime } from '../../server/submissions/progress/views.ts';

test('no measurement or share is rounded to nothing, or to everything', () => {
  expect([0, 40, 1536].map(formatKilobytes)).toEqual(['<1 MB', '<1 MB', '1.5 MB']);
  expect([0, 1].map(formatMilliseconds)).toEqual(['<1 ms', '1 ms']);
  expect([0, 1, 999, 1000].map((part) => formatPercentage(part, 1000))).toEqual([
    '0%',
    '<1%',
    '>99%',
    '100%',
  ]);
});

test.each([
  [50, { 10: 1 }, undefined],
  [1, { 0: 20, 2: 20 }, undefined],
  [50, { 10: 12 }, 'All 12 other solvers have a faster solution.'],
  [5, { 10: 12 }, 'Faster than all 12 other solvers.'],
  [10, { 10: 12 }, 'As fast as the fastest of 12 other solvers.'],
  [20, { 10: 5, 20: 5, 30: 10 }, 'At least as fast as 75% of 20 other solvers.'],
])('%i ms among the times %j is told as %j', (timeMs, usersByTime, words) => {
  const times = Object.entries(usersByTime).map(([time, users]) => ({ timeMs: Number(time), users }));
  expect(describeStanding(compareTime(timeMs, times))).toBe(words);
});

test('the next problem is the first one to do after this, going round, and never this one', () => {
  const problems = [...'abcd'].map((slug) => ({ slug }));
  const nextAfter = (slug: string, toDo: string) =>
    nextToDo(problems, slug, (each) => toDo.includes(each.slug))?.slug;
  expect([nextAfter('b', 'abd'), nextAfter('c', 'ab'), nextAfter('b', 'b')]).toEqual(['d', 'a', undefined]);
});

test('a problem with too few submissions for a rate is last in either direction', () => {
  const problems = [
    { slug: 'new', acceptance: { judged: 1, accepted: 1 } },
    { slug: 'kind', acceptance: { judged: 10, accepted: 9 } },
    { slug: 'cruel', acceptance: { judged: 100, accepted: 10 } },
  ];
  const slugsBy = (order: string) => sortProblems(problems, order).map(({ slug }) => slug);
  expect(slugsBy('acceptance')).toEqual(['cruel', 'kind', 'new']);
  expect(slugsBy('-acceptance')).toEqual(['kind', 'cruel', 'new']);
  expect(slugsBy('constructor')).toEqual(['new', 'kind', 'cruel']);
});
