import { expect, test } from 'vitest';
import { PRIORITY, Slots } from '../../judge/slots.ts';

test('waiting tasks run by priority, then in order of arrival', async () => {
  const slots = new Slots(1);
  const order = [];
  const priorities = {
    first: 'background',
    explain: 'background',
    run: 'run',
    early: 'submission',
    late: 'submission',
  };
  await Promise.all(
    Object.entries(priorities).map(([name, level]) =>
      slots.use(PRIORITY[level], async () => order.push(name)),
    ),
  );
  expect(order).toEqual(['first', 'early', 'late', 'run', 'explain']);
});

test('a task that fails gives its slot back', async () => {
  const slots = new Slots(1);
  await expect(slots.use(PRIORITY.run, () => Promise.reject(new Error('broken')))).rejects.toThrow('broken');
  expect(await slots.use(PRIORITY.run, async () => 'next')).toBe('next');
});
