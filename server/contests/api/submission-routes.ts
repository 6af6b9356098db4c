import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import { decodeText } from '../../../judge/base/index.ts';
import { findLanguage } from '../../../judge/languages/index.ts';
import type { User, Viewer } from '../../platform/http/access.ts';
import { forbidden, HttpError, invalidField, notFound } from '../../platform/http/http-error.ts';
import { idParams, parse, type Route, route } from '../../platform/http/route.ts';
import { sourceForProblem } from '../../submissions/schemas.ts';
import type { Contest } from '../contest.ts';
import { phaseOf } from '../schedule.ts';
import { sightOf } from '../scoreboard/sight.ts';
import { BASES, type Form } from './forms.ts';
import type { ContestApiNeeds } from './needs.ts';
import { contestObject, languageObjects, problemObjects } from './objects.ts';
import { readSubmission } from './read-submission.ts';
import { submissionObject } from './team-objects.ts';

function openProblem({ contestPolicy }: ContestApiNeeds, user: User, contest: Contest, problemId: string) {
  const problems = contestPolicy.problemsFor(user, contest);
  if (problems.length === 0 && phaseOf(contest) === 'upcoming')
    throw new HttpError(409, 'not-started', 'The contest has not started');
  const problem = problems.find(({ id }) => String(id) === problemId);
  if (!problem) throw invalidField('problem', 'is not in this contest');
  return problem;
}

function submitRoute(needs: ContestApiNeeds, form: Form): Route {
  const policy = needs.contestPolicy;
  return route(
    'POST /contests/:id/submissions',
    "Submit one file, as the API's JSON or as the form of DOMjudge's client",
    { access: 'user', params: idParams, rateLimit: 'submit' },
    async ({ user, params, request, response }) => {
      const contest = policy.open(user, params.id);
      const { problemId, language, teamId, source } = await readSubmission(request, response);
      if (teamId && teamId !== String(policy.participantOf(user, contest)?.id))
        throw forbidden('You may submit only for your own team');
      const problem = openProblem(needs, user, contest, problemId).slug;
      const sent = parse(sourceForProblem, {
        problem,
        contest: contest.id,
        language,
        source: decodeText(source),
      });
      const stored = needs.submissionPolicy.openSubmission(user, await needs.accept(user, sent));
      response
        .status(201)
        .location(`/api${BASES[form]}/contests/${contest.id}/submissions/${stored.id}`)
        .json(submissionObject(contest, stored.participantId, stored, true));
    },
  );
}

export function submissionRoutes(needs: ContestApiNeeds, form: Form): Route[] {
  return [
    submitRoute(needs, form),
    route(
      'GET /contests/:id/submissions/:submissionId/files',
      "A submission's source as a zip, for its team and the staff",
      { access: 'user', params: idParams.extend({ submissionId: idParams.shape.id }) },
      async ({ user, params, response }) => {
        const submission = needs.submissionPolicy.openSubmission(user, params.submissionId);
        if (submission.contestId !== params.id) throw notFound('submission');
        const { language, text } = needs.submissions.source(submission);
        const name = `${submission.problem}${findLanguage(language)?.extensions[0] ?? '.txt'}`;
        const zip = new ZipFile();
        zip.addBuffer(Buffer.from(text), name, { mtime: new Date(submission.createdAt) });
        zip.end();
        response.attachment('files.zip').send(await buffer(zip.outputStream));
      },
    ),
  ];
}

/** DOMjudge's client adds "api/" to the address that it is given, and needs a property that is not the standard's. */
export function submitClientRoutes(needs: ContestApiNeeds): Route[] {
  const policy = needs.contestPolicy;
  const isActive = (viewer: Viewer, contest: Contest) => {
    if (policy.isStaffOf(viewer, contest)) return phaseOf(contest) !== 'ended';
    return policy.maySee(viewer, contest) && policy.isCompeting(viewer, contest);
  };
  const sightFor = (viewer: Viewer, id: number) => {
    const contest = policy.open(viewer, id);
    return sightOf(needs, contest, policy.isStaffOf(viewer, contest) ? 'unfrozen' : 'public');
  };
  const inContest = { access: 'user', params: idParams } as const;
  const submitting = submitRoute(needs, 'strict');
  return [
    route(
      'GET /api/contests',
      "For DOMjudge's client: the contests that you are competing in",
      { access: 'user' },
      ({ user, response }) => {
        const active = needs.contests.list().filter((contest) => isActive(user, contest));
        response.json(
          active.map((contest) => ({ ...contestObject(contest), shortname: String(contest.id) })),
        );
      },
    ),
    route(
      'GET /api/contests/:id/languages',
      "For DOMjudge's client: the languages allowed",
      inContest,
      ({ user, params, response }) => {
        const sight = sightFor(user, params.id);
        // It takes the first language that has the file's extension.
        response.json(
          languageObjects(needs, sight).filter(({ id }) => sight.contest.languages?.includes(id) ?? true),
        );
      },
    ),
    route(
      'GET /api/contests/:id/problems',
      "For DOMjudge's client: the problems",
      inContest,
      async ({ user, params, response }) =>
        response.json(await problemObjects(needs, sightFor(user, params.id))),
    ),
    { ...submitting, path: `/api${submitting.path}` },
    route(
      'GET /team/submission/:id',
      "Leads from the link that DOMjudge's client prints to the submission's page",
      { access: 'anyone', params: idParams },
      ({ params, response }) => response.redirect(`/submissions/${params.id}`),
    ),
  ];
}
