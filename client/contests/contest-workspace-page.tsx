import { ChevronLeft, Lock } from 'lucide-react';
import { Link, NavLink, useParams } from 'react-router';
import { useSession } from '../accounts/session.ts';
import { StrandedDrafts } from '../drafts/stranded-drafts.tsx';
import { capitalise, counted } from '../ui/format.ts';
import { Empty } from '../ui/states.tsx';
import { ProblemWorkspace } from '../workspace/workspace-page.tsx';
import { Countdown } from './clock.tsx';
import { NewsCount } from './news.tsx';
import { type Contest, nounOf, questionsTitleOf, useContest } from './queries.ts';

function ContestBar({ contest, openSlug }: { contest: Contest; openSlug: string }) {
  const { id, title, problems, hasScoreboard, canJoin } = contest;
  const attemptsLeft = problems.find(({ slug }) => slug === openSlug)?.attemptsLeft ?? null;
  const home = `/contests/${id}`;
  return (
    <div className="contest-bar">
      <nav className="tabs" aria-label={capitalise(nounOf(contest))}>
        <Link className="tab" to={home} aria-label={title}>
          <ChevronLeft /> <span className="contest-bar-title wide-only">{title}</span>
        </Link>
        {problems.map(({ label, slug, title: problemTitle, result }) => (
          <NavLink key={slug} className="tab" to={`${home}/problems/${slug}`} title={problemTitle}>
            <span className={result?.solved ? 'good' : undefined}>
              {label}
              {result?.solved && ' ✓'}
            </span>
          </NavLink>
        ))}
        {hasScoreboard && (
          <Link className="tab push" to={`${home}/scoreboard`}>
            Scoreboard
          </Link>
        )}
        <Link className={hasScoreboard ? 'tab' : 'tab push'} to={`${home}/clarifications`}>
          {questionsTitleOf(contest)} <NewsCount contest={contest} />
        </Link>
      </nav>
      {canJoin && (
        <Link className="button compact primary" to={home}>
          Join
        </Link>
      )}
      {attemptsLeft !== null && contest.isCompeting && (
        <span className="tag">{counted(attemptsLeft, 'attempt')} left</span>
      )}
      <Countdown contest={contest} />
    </div>
  );
}

function whyAbsent(contest: Contest, slug: string): string | undefined {
  const { problems, canReadProblems, exam, phase } = contest;
  const noun = nounOf(contest);
  if (exam?.outsideAddress) return 'This exam can be sat only in its room';
  if (problems.length === 0) return 'The problems appear at the start';
  if (!canReadProblems && exam && phase === 'running') return 'Your time is up';
  if (!canReadProblems) return `The ${noun} has ended, and its problems are closed`;
  return problems.some((problem) => problem.slug === slug) ? undefined : `The ${noun} has no such problem`;
}

export function ContestWorkspacePage() {
  const contest = useContest();
  const { slug = '' } = useParams();
  const session = useSession();
  const absence = whyAbsent(contest, slug);
  return (
    <div className="contest-workspace">
      <ContestBar contest={contest} openSlug={slug} />
      {absence ? <Empty icon={Lock} title={absence} /> : <ProblemWorkspace slug={slug} contest={contest} />}
      {absence && session.data && <StrandedDrafts userId={session.data.id} slug={slug} />}
    </div>
  );
}
