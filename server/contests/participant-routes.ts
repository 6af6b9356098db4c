import { z } from 'zod';
import type { User } from '../platform/http/access.ts';
import { notFound } from '../platform/http/http-error.ts';
import { idParams, type Route, route } from '../platform/http/route.ts';
import { inSlices } from '../platform/in-slices.ts';
import { startClock } from './exams/sitting.ts';
import { join, joinWithCode, leave, sitVirtually } from './joining.ts';
import type { ContestNeeds } from './needs.ts';
import { addParticipant, moveMember, removeMember } from './placing.ts';
import {
  joinByCode,
  newParticipant,
  type ParticipantView,
  participant,
  participantChange,
  teamChoice,
} from './schemas.ts';
import { describeParticipant } from './views.ts';

type Change = z.infer<typeof participantChange>;

const participantParams = idParams.extend({ participantId: idParams.shape.id });
const memberParams = participantParams.extend({ username: z.string() });

function openParticipant(
  { participants, contestPolicy }: ContestNeeds,
  user: User,
  contestId: number,
  id: number,
) {
  const contest = contestPolicy.openForManaging(user, contestId);
  const found = participants.find(id);
  if (found?.contestId !== contest.id) throw notFound('participant');
  return { contest, found };
}

function changeParticipant(needs: ContestNeeds, user: User, contestId: number, id: number, change: Change) {
  const { db, participants, audit, audiences, contestPolicy } = needs;
  const { contest, found: old } = openParticipant(needs, user, contestId, id);
  const { extraMinutes = old.extraMinutes, disqualified = old.disqualified } = change;
  const { affiliation = old.affiliation, categories = old.categories } = change;
  const changed = {
    ...old,
    affiliation,
    categories,
    extraMinutes,
    disqualified: disqualified ? 1 : 0,
  } as const;
  db.transaction(() => {
    participants.update(changed);
    const where = `contest ${contestId}`;
    if (extraMinutes !== old.extraMinutes)
      audit.record(user, 'set the extra time of', old.name, `${extraMinutes} min in ${where}`);
    if (affiliation !== old.affiliation || String(categories) !== String(old.categories))
      audit.record(user, 'set the affiliation and categories of', old.name, where);
    if (changed.disqualified !== old.disqualified)
      audit.record(user, disqualified ? 'disqualified' : 'reinstated', old.name, where);
  });
  audiences.tell(contestId, 'contest', contestPolicy.isAmong(id));
  return describeParticipant(needs, user, contest, changed);
}

const MEMBER_CHANGES = [
  { method: 'PUT', summary: 'Put someone in a team, taking them out of any other', change: moveMember },
  { method: 'DELETE', summary: 'Take someone out of a team', change: removeMember },
] as const;

export function participantRoutes(needs: ContestNeeds): Route[] {
  const { participants } = needs;
  const policy = needs.contestPolicy;
  const byUser = { access: 'user', params: idParams } as const;
  return [
    route(
      'POST /contests/join',
      "Join with a contest's or a team's code",
      { access: 'user', body: joinByCode, reply: z.object({ id: z.number() }), rateLimit: 'account' },
      ({ user, body }) => ({ id: joinWithCode(needs, user, body.code, body.teamName) }),
    ),
    route(
      'POST /contests/:id/join',
      'Join a contest, or start a team in it',
      { ...byUser, body: teamChoice, rateLimit: 'account' },
      ({ user, params, body }) => join(needs, user, policy.open(user, params.id), body.teamName),
    ),
    route(
      'POST /contests/:id/leave',
      'Leave a contest or team that you have not submitted for',
      byUser,
      ({ user, params }) => leave(needs, user, policy.open(user, params.id)),
    ),
    route(
      'POST /contests/:id/virtual',
      'Sit an ended contest now, against its original field',
      byUser,
      ({ user, params }) => sitVirtually(needs, user, policy.open(user, params.id)),
    ),
    route('POST /contests/:id/start', 'Start your own clock in an exam', byUser, ({ user, params }) =>
      startClock(needs, user, policy.open(user, params.id)),
    ),
    route(
      'GET /contests/:id/participants',
      "List a contest's participants",
      { access: 'staff', params: idParams, reply: z.object({ items: z.array(participant) }) },
      async ({ user, params }) => {
        const contest = policy.openAsStaff(user, params.id);
        participants.followClass(contest);
        const items: ParticipantView[] = [];
        await inSlices(participants.list(params.id), (found) =>
          items.push(describeParticipant(needs, user, contest, found)),
        );
        return { items };
      },
    ),
    route(
      'PATCH /contests/:id/participants/:participantId',
      "Set a participant's extra time, affiliation or categories, or disqualify or reinstate them",
      { access: 'instructor', params: participantParams, body: participantChange, reply: participant },
      ({ user, params, body }) => changeParticipant(needs, user, params.id, params.participantId, body),
    ),
    route(
      'POST /contests/:id/participants',
      'Add someone who has not joined, with any extra time',
      { access: 'instructor', params: idParams, body: newParticipant, reply: participant, status: 201 },
      ({ user, params, body }) => {
        const contest = policy.openForManaging(user, params.id);
        return describeParticipant(needs, user, contest, addParticipant(needs, user, contest, body));
      },
    ),
    ...MEMBER_CHANGES.map(({ method, summary, change }) =>
      route(
        `${method} /contests/:id/participants/:participantId/members/:username`,
        summary,
        { access: 'instructor', params: memberParams },
        ({ user, params }) => {
          const { contest, found } = openParticipant(needs, user, params.id, params.participantId);
          change(needs, user, contest, found, params.username);
        },
      ),
    ),
  ];
}
