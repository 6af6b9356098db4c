import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { HeldProblem } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { RejudgeButton } from '../submissions/rejudges/rejudge-button.tsx';
import { ConfirmButton } from '../ui/dialog.tsx';
import { counted } from '../ui/format.ts';
import { Notice } from '../ui/states.tsx';
import { type Contest, useContestChange, useHeldProblems } from './queries.ts';

interface Props {
  contest: Contest;
  problem: HeldProblem;
}

function Line({
  problem,
  action,
  children,
}: {
  problem: HeldProblem;
  action: ReactNode;
  children: ReactNode;
}) {
  return (
    <div className="row">
      <p className="problem-notice">
        <strong>
          {problem.label}. {problem.title}
        </strong>{' '}
        {children}
      </p>
      {action}
    </div>
  );
}

function Offer({ contest: { id, phase }, problem }: Props) {
  const { slug, label } = problem;
  const updating = useContestChange(() => api.post(`/contests/${id}/problems/${slug}/update`));
  const action =
    phase === 'ended' ? (
      <RejudgeButton label="Rejudge against it" scope={{ contest: id, problem: slug }} />
    ) : (
      <ConfirmButton
        className="button"
        action="Use it"
        question={`Use the newer version of problem ${label}?`}
        consequence="Participants get it at once. Earlier submissions keep their verdicts until you rejudge them."
        onConfirm={() => updating.mutate()}
      />
    );
  return (
    <>
      <Line problem={problem} action={action}>
        has <Link to={`/problems/${slug}`}>a newer version</Link>. The present one stays here unless you
        change it.
      </Line>
      {updating.error && <Notice tone="bad">{updating.error.message}</Notice>}
    </>
  );
}

function ProblemLines({ contest, problem }: Props) {
  const { slug, hasNewerVersion, outdatedVerdicts, judgeErrors, hasLanguage } = problem;
  const scope = { contest: contest.id, problem: slug, keepVersion: true };
  return (
    <>
      {!hasLanguage && (
        <Line
          problem={problem}
          action={
            <Link className="button" to={`/contests/${contest.id}/settings`}>
              Choose languages
            </Link>
          }
        >
          cannot be solved in any language that is allowed here.
        </Line>
      )}
      {judgeErrors > 0 && (
        <Line problem={problem} action={<RejudgeButton scope={{ ...scope, verdict: 'JE' }} />}>
          has {counted(judgeErrors, 'submission')} on which the judge failed, so the results cannot be final.
        </Line>
      )}
      {outdatedVerdicts > 0 && (
        <Line problem={problem} action={<RejudgeButton scope={scope} />}>
          has {counted(outdatedVerdicts, 'verdict')} from an earlier version. Until a rejudge, each keeps its
          share of the points.
        </Line>
      )}
      {hasNewerVersion && <Offer contest={contest} problem={problem} />}
    </>
  );
}

/** What a contest's staff have to decide about its problems. */
export function ProblemNotices({ contest }: { contest: Contest }) {
  const problems = useHeldProblems(contest.id).data?.filter(
    ({ hasNewerVersion, outdatedVerdicts, judgeErrors, hasLanguage }) =>
      hasNewerVersion || !hasLanguage || outdatedVerdicts + judgeErrors > 0,
  );
  if (!problems?.length) return null;
  return (
    <section className="card padded stack">
      <h2>For your attention</h2>
      {problems.map((problem) => (
        <ProblemLines key={problem.slug} contest={contest} problem={problem} />
      ))}
    </section>
  );
}
