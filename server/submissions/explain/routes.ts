import { DEFAULT_EXPLAIN_SECONDS } from '../../../judge/explain/index.ts';
import { forbidden, HttpError } from '../../platform/http/http-error.ts';
import { idParams, type Route, route, untilClosed } from '../../platform/http/route.ts';
import type { Catalogue } from '../../problems/catalogue.ts';
import type { ProblemPolicy } from '../../problems/policy.ts';
import { sayWhy } from '../../problems/views.ts';
import { explainQuery, explanation } from '../explanation-schemas.ts';
import type { Judgements } from '../judgements.ts';
import type { SubmissionPolicy } from '../policy.ts';
import type { Submissions } from '../submissions.ts';
import type { ExplainOrder, explainFailure } from './explain-failure.ts';
import type { Explanations } from './explanations.ts';

interface Needs {
  judges: {
    attend(kind: 'explain', order: ExplainOrder, signal: AbortSignal): ReturnType<typeof explainFailure>;
  };
  catalogue: Catalogue;
  problemPolicy: ProblemPolicy;
  submissions: Submissions;
  judgements: Judgements;
  explanations: Explanations;
  submissionPolicy: SubmissionPolicy;
  settings: { explainSeconds?: number | undefined };
}

const LONGER_FACTOR = 3;

export function explainRoutes(needs: Needs): Route[] {
  const { settings, problemPolicy, submissionPolicy, catalogue, submissions, judgements, judges } = needs;
  return [
    route(
      'POST /submissions/:id/explain',
      'Find out why a submission failed',
      { access: 'user', params: idParams, query: explainQuery, reply: explanation, rateLimit: 'explain' },
      async ({ user, params, query, response }) => {
        const signal = untilClosed(response);
        const submission = submissionPolicy.openSubmission(user, params.id);
        const entry = submissionPolicy.problemOf(user, submission);
        if (!entry) throw forbidden('The problem is no longer open, so Explain is off');
        const problem = await catalogue.load(entry.versionId);
        const { isOpen, withheld } = problemPolicy.accessTo('explain', user, entry, problem);
        if (withheld) throw forbidden(`Explain is withheld. ${sayWhy(withheld)}`);
        if (!isOpen) throw forbidden('Explain is off for this problem');
        const stored = judgements.find(submission.judgementId);
        if (!stored) throw new HttpError(409, 'not-judged', 'The submission has no verdict yet');
        const judgement =
          stored.versionId === entry.versionId || stored.verdict === 'AC' ? stored : undefined;
        const source = submissions.source(submission);
        const seconds =
          (settings.explainSeconds ?? DEFAULT_EXPLAIN_SECONDS) * (query.longer ? LONGER_FACTOR : 1);
        const [{ versionId }, safe] = [entry, problemPolicy.explainsSafely(user, entry, problem)];
        const order = { versionId, source, judgement, seconds, safe, userId: user.id };
        const result = await judges.attend('explain', order, signal);
        const key = {
          submissionId: submission.id,
          judgementId: submission.judgementId,
          versionId,
          isSafe: safe,
        };
        if (result.verdict !== 'JE') needs.explanations.keep(key, result);
        return result;
      },
    ),
  ];
}
