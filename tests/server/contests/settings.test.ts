import { beforeAll, expect, test } from 'vitest';
import { BARE_PACKAGE } from '../../support/packages.ts';
import { type SignedIn, siteForFile } from '../../support/site.ts';

const site = siteForFile();
const FORM = { title: 'Round', problems: ['powx-n'], start: '2030-07-01T09:00', durationMinutes: 60 };

let owner: SignedIn;
let stranger: SignedIn;
beforeAll(async () => {
  [owner, stranger] = await Promise.all([site.signedIn('instructor'), site.signedIn('instructor')]);
  await site.addProblem('strangers', BARE_PACKAGE, { visibility: 'private', ownerId: stranger.user.id });
});

test("a contest is made in its instructor's zone, and its settings clone it", async () => {
  const made = await owner.post('/contests', { ...FORM, timeZone: 'Asia/Kathmandu', freezeMinutes: 15 });
  expect(made.body).toMatchObject({
    startsAt: '2030-07-01T03:15:00.000Z',
    freezesAt: '2030-07-01T04:00:00.000Z',
  });
  const clone = await owner.post('/contests', (await owner.get(`/contests/${made.body.id}/settings`)).body);
  expect(clone.body).toEqual({ ...made.body, id: clone.body.id, now: clone.body.now });
  expect((await stranger.get(`/contests/${made.body.id}/settings`)).status).toBe(403);
  expect((await owner.request('DELETE', `/contests/${clone.body.id}`)).status).toBe(204);
  expect((await owner.get(`/contests/${clone.body.id}`)).status).toBe(404);
});

test.for([
  [{ start: '2030-02-30T09:00' }, 'start'],
  [{ start: '2030-03-31T02:30', timeZone: 'Europe/Paris' }, 'start'],
  [{ durationMinutes: undefined, end: '2030-07-01T08:00' }, 'end'],
  [{ freezeMinutes: 61 }, 'freezeMinutes'],
  [{ problems: ['powx-n', 'powx-n'] }, 'problems'],
  [{ problems: ['strangers'] }, 'problems'],
  [{ access: 'class', classId: 999 }, 'classId'],
  [{ languages: [] }, 'languages'],
])('%j is refused', async ([change, field]) => {
  expect(await owner.post('/contests', { ...FORM, ...change })).toMatchObject({
    status: 400,
    body: { field },
  });
});

test('a problem cannot be deleted from under a contest', async () => {
  await stranger.post('/contests', { ...FORM, problems: ['strangers'] });
  expect((await stranger.request('DELETE', '/authoring/problems/strangers')).body.code).toBe('in-use');
});
