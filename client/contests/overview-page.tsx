import { Lock } from 'lucide-react';
import { Link } from 'react-router';
import type { BoardCell } from '../../server/api-types.ts';
import { useLanguageLookup } from '../api/languages.ts';
import { StatusMark } from '../problems/marks.tsx';
import { useProblem } from '../problems/queries.ts';
import { counted, formatInstant } from '../ui/format.ts';
import { Prose } from '../ui/prose.tsx';
import { Empty } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { ownFreeze } from './clock.tsx';
import { ProblemFacts, SolveCount } from './problem-facts.tsx';
import { ProblemNotices } from './problem-notices.tsx';
import { type Contest, useContest, useProblemStatistics } from './queries.ts';
import { describeCell } from './scoreboard/cell.tsx';
import { Sitting } from './sitting.tsx';
import { StaffActions } from './staff-actions.tsx';
import { TakingPart } from './taking-part.tsx';

const AFTER_END = {
  participants: 'After the end, the problems stay open only to those who took part.',
  nobody: 'The problems close at the end.',
};

function statusOf(result: BoardCell | null) {
  if (!result) return 'untried';
  return result.solved ? 'solved' : 'attempted';
}

function describeHandGrade({
  score,
  isExcused,
  reason,
}: NonNullable<Contest['problems'][number]['byHand']>): string {
  return `${isExcused ? 'Excused' : `${counted(score, 'point')}, set by the staff`}: ${reason}`;
}

function PracticeMark({ slug }: { slug: string }) {
  const isSolved = useProblem(slug).data?.status === 'solved';
  return isSolved && <p className="small good">Solved outside the contest</p>;
}

function describeScoring({ format, penaltyMinutes, lateDays, latePenaltyPercent }: Contest): string {
  if (format === 'icpc') {
    return `Most problems solved wins, then least time. On a solved problem each earlier rejection adds ${counted(penaltyMinutes, 'minute')}. Compile errors are free.`;
  }
  if (format === 'ioi') return 'Each subtask counts with your best score in any submission.';
  const late =
    lateDays === 0
      ? 'Late work does not count.'
      : `Late work is taken for ${counted(lateDays, 'day')}, and loses ${latePenaltyPercent}% for each day or part of one.`;
  return `Your best submission counts. ${late}`;
}

function Rules({ contest }: { contest: Contest }) {
  const { languages, problemsAfterEnd } = contest;
  const languageOf = useLanguageLookup();
  const freezesAt = ownFreeze(contest);
  return (
    <section className="card padded stack">
      <h2>Rules</h2>
      <ul className="contest-rules">
        <li>{describeScoring(contest)}</li>
        <li>A submission counts by when it arrives, however long judging takes.</li>
        {contest.maxAttempts !== null && (
          <li>
            You have {counted(contest.maxAttempts, 'attempt')} at each problem. Run and compile errors are
            free.
          </li>
        )}
        {contest.releaseTests && (
          <li>The hidden tests open on your submissions' pages once everybody's time is up.</li>
        )}
        {freezesAt && (
          <li>The scoreboard freezes at {formatInstant(freezesAt)}. You still see your own verdicts.</li>
        )}
        {problemsAfterEnd !== 'all' && <li>{AFTER_END[problemsAfterEnd]}</li>}
        {languages && <li>Languages: {languages.map((id) => languageOf(id).name).join(', ')}.</li>}
      </ul>
    </section>
  );
}

export function OverviewPage() {
  const contest = useContest();
  const { id, format, problems, participant, descriptionHtml, isStaff, phase, isCompeting } = contest;
  // A late solve of homework is not `solved`, though it was made inside.
  const showsPractice = phase === 'ended' && !isCompeting && contest.canReadProblems && format !== 'homework';
  const statistics = useProblemStatistics(contest).data;
  const solvedTitle = contest.isFrozen ? 'Solved before the freeze by' : 'Solved by';
  const columns: (Column<Contest['problems'][number]> | false)[] = [
    participant !== null && {
      title: 'Status',
      hideTitle: true,
      className: 'tight',
      cell: ({ result }) => <StatusMark status={statusOf(result)} />,
    },
    { title: 'Label', hideTitle: true, className: 'tight', cell: ({ label }) => <strong>{label}</strong> },
    {
      title: 'Problem',
      cell: ({ slug, title }) => (
        <>
          {contest.canReadProblems ? (
            <Link className="plain-link" to={`/contests/${id}/problems/${slug}`}>
              {title}
            </Link>
          ) : (
            title
          )}
          <ProblemFacts statistics={statistics?.get(slug)} solvedTitle={solvedTitle} />
        </>
      ),
    },
    participant !== null && {
      title: 'Your result',
      className: 'muted',
      cell: ({ slug, result, byHand, attemptsLeft }) => (
        <>
          {byHand ? describeHandGrade(byHand) : result && describeCell(format, result)}
          {attemptsLeft !== null && isCompeting && (
            <p className="small">{counted(attemptsLeft, 'attempt')} left</p>
          )}
          {showsPractice && !result?.solved && <PracticeMark slug={slug} />}
        </>
      ),
    },
    contest.hasScoreboard &&
      phase !== 'upcoming' && {
        title: solvedTitle,
        className: 'number muted wide-only',
        cell: ({ slug }) => <SolveCount statistics={statistics?.get(slug)} />,
      },
    format !== 'icpc' && { title: 'Points', className: 'number', cell: ({ maxScore }) => maxScore },
  ];
  return (
    <>
      {contest.canManage && <StaffActions contest={contest} />}
      {!isStaff &&
        (contest.exam && participant ? (
          <Sitting contest={contest} exam={contest.exam} />
        ) : (
          <TakingPart contest={contest} />
        ))}
      {contest.canManage && <ProblemNotices contest={contest} />}
      {descriptionHtml && (
        <section className="card padded">
          <Prose html={descriptionHtml} />
        </section>
      )}
      <div className="card">
        {problems.length > 0 ? (
          <Table label="Problems" rows={problems} columns={columns} keyOf={({ slug }) => slug} />
        ) : (
          <Empty icon={Lock} title="The problems appear here at the start">
            {contest.exam?.awaitsStart
              ? 'Each student starts their own clock.'
              : 'There is no need to reload.'}
          </Empty>
        )}
      </div>
      <Rules contest={contest} />
    </>
  );
}
