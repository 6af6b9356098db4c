import { z } from 'zod';
import { invalidField, notFound } from '../../platform/http/http-error.ts';
import { idParams, type Route, route, untilClosed } from '../../platform/http/route.ts';
import { toInstant } from '../../platform/instant.ts';
import type { StoredSubmission } from '../../submissions/submissions.ts';
import type { Contest } from '../contest.ts';
import type { Contests } from '../contests.ts';
import type { Participants } from '../participants.ts';
import type { ContestPolicy } from '../policy.ts';
import type { ComparisonNeeds } from './comparisons.ts';
import { Comparisons } from './comparisons.ts';
import { similarityReport, similarPair } from './schemas.ts';

interface Needs extends ComparisonNeeds {
  contests: Contests;
  participants: Participants;
  contestPolicy: ContestPolicy;
}

const NO_MATCH = { similarity: 0, matchedTokens: 0, isShort: false, leftMarks: [], rightMarks: [] };

export function similarityRoutes(needs: Needs): Route[] {
  const { contestPolicy, contests, participants, submissions } = needs;
  const comparisons = new Comparisons(needs);

  /** One for each participant: the members of a team share theirs. */
  const solutionsTo = (contest: Contest, slug: string) => {
    const ids = [...contests.resultsOf(contest.id).values()].map(
      (results) => results.get(slug)?.submissionId,
    );
    return [...new Set(ids)].flatMap((id) => (id && submissions.find(id)) || []);
  };
  const describe = ({ classId, teamSize }: Contest, submission: StoredSubmission) => {
    const { id, userId, username, language, participantId, createdAt } = submission;
    const student = teamSize === 1 ? participants.nameInClass(classId, userId) : undefined;
    const participant = participantId === null ? undefined : participants.find(participantId);
    const author = student ?? participant?.name ?? username;
    return { submissionId: id, author, username, language, createdAt: toInstant(createdAt) };
  };

  return [
    route(
      'GET /contests/:id/similarity',
      'Rank the most similar pairs of solutions to a problem, by default the first',
      {
        access: 'staff',
        params: idParams,
        query: z.object({ problem: z.string().optional() }),
        reply: similarityReport,
      },
      async ({ user, params, query, response }) => {
        const contest = contestPolicy.openAsStaff(user, params.id);
        const problems = contests.problemsOf(contest.id);
        const problem = query.problem ? problems.find(({ slug }) => slug === query.problem) : problems[0];
        if (query.problem && !problem) throw notFound('problem in this contest');
        const solutions = problem ? solutionsTo(contest, problem.slug) : [];
        const pairs = problem
          ? await comparisons.rank(solutions, problem.versionId, untilClosed(response))
          : [];
        const side = (index: number) => describe(contest, solutions[index] as StoredSubmission);
        return {
          contest: { ...contest, problems },
          problem: problem ?? null,
          solutionCount: solutions.length,
          pairs: pairs.map((pair) => ({ ...pair, left: side(pair.left), right: side(pair.right) })),
        };
      },
    ),
    route(
      'GET /contests/:id/similarity/:left/:right',
      "Two of a contest's submissions, with their matching parts marked",
      {
        access: 'staff',
        params: idParams.extend({ left: idParams.shape.id, right: idParams.shape.id }),
        reply: similarPair,
      },
      async ({ user, params, response }) => {
        const contest = contestPolicy.openAsStaff(user, params.id);
        const [left, right] = [submissions.find(params.left), submissions.find(params.right)];
        if (left?.contestId !== contest.id || right?.contestId !== contest.id)
          throw notFound('submission in this contest');
        if (left.problemId !== right.problemId) throw invalidField('right', 'is for another problem');
        const problem = contests.problemsOf(contest.id).find(({ id }) => id === left.problemId);
        if (!problem) throw notFound('problem in this contest');
        const [pair = NO_MATCH] = await comparisons.rank(
          [left, right],
          problem.versionId,
          untilClosed(response),
        );
        const side = (submission: StoredSubmission) => ({
          ...describe(contest, submission),
          source: submissions.source(submission).text,
        });
        return {
          ...pair,
          problem,
          left: { ...side(left), marks: pair.leftMarks },
          right: { ...side(right), marks: pair.rightMarks },
        };
      },
    ),
  ];
}
