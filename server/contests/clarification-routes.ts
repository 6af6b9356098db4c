import { z } from 'zod';
import type { User, Viewer } from '../platform/http/access.ts';
import { invalidField, notFound } from '../platform/http/http-error.ts';
import { idParams, type Route, route } from '../platform/http/route.ts';
import { toInstant } from '../platform/instant.ts';
import { enrolled, notJoined } from './admission.ts';
import { type Clarification, isOpenToOthers } from './clarifications.ts';
import type { Contest } from './contest.ts';
import type { ContestNeeds } from './needs.ts';
import { type ClarificationView, clarification, newAnswer, newMessage } from './schemas.ts';

function view(
  needs: ContestNeeds,
  viewer: Viewer,
  contest: Contest,
  all: Clarification[],
): ClarificationView[] {
  const policy = needs.contestPolicy;
  const isStaff = policy.isStaffOf(viewer, contest);
  const ownId = policy.participantOf(viewer, contest)?.id;
  const labels = new Map(policy.problemsFor(viewer, contest).map(({ id, label }) => [id, label]));
  const mayReadProblems = policy.mayReadProblems(viewer, contest);
  const isTheirs = ({ participantId }: Clarification) => isStaff || participantId === ownId;
  const realNamesOf = (participantId: number | null) => {
    const members = isStaff && participantId !== null ? needs.participants.membersOf(participantId) : [];
    return members.flatMap(({ id }) => policy.realNameOf(viewer, contest, id) ?? []).join(', ') || null;
  };
  return all
    .filter((found) => isTheirs(found) || isOpenToOthers(found, mayReadProblems))
    .map((found) => ({
      ...found,
      problem: labels.get(found.problemId ?? 0) ?? null,
      askedBy: isTheirs(found) ? found.askedBy : null,
      askedByName: realNamesOf(found.participantId),
      createdAt: toInstant(found.createdAt),
      answeredAt: found.answeredAt === null ? null : toInstant(found.answeredAt),
      isPublic: found.isPublic === 1,
    }));
}

export function clarificationRoutes(needs: ContestNeeds): Route[] {
  const { clarifications, audiences, audit } = needs;
  const policy = needs.contestPolicy;

  function problemLabelled(user: User, contest: Contest, label: string | undefined): number | null {
    if (!label) return null;
    const problems = policy.problemsFor(user, contest);
    const problem = problems.find((candidate) => candidate.label === label);
    if (!problem) throw invalidField('problem', "must be the label of one of the contest's problems");
    return problem.id;
  }

  /** Tells those who may read it, and gives it as its writer sees it. */
  function publish(user: User, contest: Contest, id: number): ClarificationView {
    const saved = clarifications.find(id) as Clarification;
    const isAsker = policy.isAmong(saved.participantId);
    const mayRead = (viewer: Viewer) =>
      saved.isPublic === 1 || isAsker(viewer) || policy.isStaffOf(viewer, contest);
    audiences.tell(contest.id, 'clarifications', mayRead);
    return view(needs, user, contest, [saved])[0] as ClarificationView;
  }

  const writing = {
    method: 'post',
    params: idParams,
    body: newMessage,
    reply: clarification,
    status: 201,
  } as const;
  return [
    route(
      'GET /contests/:id/clarifications',
      'List the announcements, and the questions and answers that you may read',
      { access: 'anyone', params: idParams, reply: z.object({ items: z.array(clarification) }) },
      ({ user, params }) => ({
        items: view(needs, user, policy.open(user, params.id), clarifications.list(params.id)),
      }),
    ),
    route(
      'POST /contests/:id/clarifications',
      'Ask the staff',
      { ...writing, access: 'user', rateLimit: 'ask' },
      ({ user, params, body }) => {
        const contest = policy.open(user, params.id);
        const participant = enrolled(needs, user, contest);
        if (!participant) throw notJoined();
        const problemId = problemLabelled(user, contest, body.problem);
        return publish(user, contest, clarifications.ask(contest.id, problemId, participant.id, body.text));
      },
    ),
    route(
      'POST /contests/:id/announcements',
      'Tell everyone',
      { ...writing, access: 'staff' },
      ({ user, params, body }) => {
        const contest = policy.openAsStaff(user, params.id);
        const id = clarifications.announce(
          contest.id,
          problemLabelled(user, contest, body.problem),
          body.text,
        );
        audit.record(user, 'made an announcement in contest', String(contest.id), contest.title);
        return publish(user, contest, id);
      },
    ),
    route(
      'PUT /contests/:id/clarifications/:clarificationId/answer',
      'Answer a question, privately or to all, or correct an answer or announcement',
      {
        access: 'staff',
        params: idParams.extend({ clarificationId: idParams.shape.id }),
        body: newAnswer,
        reply: clarification,
      },
      ({ user, params, body }) => {
        const contest = policy.openAsStaff(user, params.id);
        const asked = clarifications.find(params.clarificationId);
        if (asked?.contestId !== contest.id) throw notFound('clarification');
        clarifications.answer(asked.id, body.text, body.isPublic || asked.question === null);
        audit.record(user, 'answered a question in contest', String(contest.id), contest.title);
        return publish(user, contest, asked.id);
      },
    ),
  ];
}
