// Where to go after Accepted.
import { useQuery } from '@tanstack/react-query';
import { ArrowRight, GraduationCap, List } from 'lucide-react';
import { Link } from 'react-router';
import type { ContestDetail, Page, SubmissionSummary } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { useProblems } from '../problems/queries.ts';
import { problemPath } from '../submissions/queries.ts';
import { nextToDo } from './next-problem.ts';

function NextLink({ to, title }: { to: string; title: string }) {
  return (
    <Link className="button primary" to={to}>
      <span>Next: {title}</span> <ArrowRight />
    </Link>
  );
}

function LessonLink({ lead, slug, title }: { lead: string; slug: string; title: string }) {
  return (
    <Link className="button" to={`/learn/${slug}`}>
      <GraduationCap />
      <span>
        {lead}: {title}
      </span>
    </Link>
  );
}

function InPractice({ slug }: { slug: string }) {
  const problems = useProblems().data;
  if (!problems) return null;
  const lesson = problems.find((problem) => problem.slug === slug)?.lesson;
  // Staff also have drafts in their list.
  const next = nextToDo(problems, slug, ({ status, number }) => status !== 'solved' && number !== null);
  return (
    <>
      {next ? (
        <NextLink to={problemPath(next.slug, null)} title={next.title} />
      ) : (
        <Link className="button" to="/problems">
          <List /> You have solved every problem
        </Link>
      )}
      {lesson && <LessonLink lead="Back to the lesson" {...lesson} />}
      {next?.lesson && next.lesson.slug !== lesson?.slug && (
        <LessonLink lead="Next lesson" {...next.lesson} />
      )}
    </>
  );
}

/** Every link stays within the contest, which may be an exam. */
function InContest({ slug, contest }: { slug: string; contest: ContestDetail }) {
  // A solve that is late, or made after the end, is not `solved` in the contest's results.
  const accepted = useQuery({
    queryKey: ['submissions', 'accepted', contest.id],
    queryFn: () =>
      api.get<Page<SubmissionSummary>>('/submissions', { contest: contest.id, verdict: 'AC', limit: 100 }),
  }).data;
  if (!accepted) return null;
  const next = nextToDo(contest.problems, slug, (problem) => {
    const isSolved = problem.result?.solved || accepted.items.some((solve) => solve.problem === problem.slug);
    const isSpent = contest.isCompeting && problem.attemptsLeft === 0;
    return !isSolved && !isSpent && !problem.byHand?.isExcused;
  });
  return (
    <>
      {next && <NextLink to={problemPath(next.slug, contest.id)} title={`${next.label}. ${next.title}`} />}
      <Link className="button" to={`/contests/${contest.id}`}>
        <List /> <span>Back to {contest.title}</span>
      </Link>
      {!next && <span className="muted">No other problem is left to do.</span>}
    </>
  );
}

export function NextSteps({ slug, contest }: { slug: string; contest: ContestDetail | undefined }) {
  return (
    <nav className="row next-steps" aria-label="What next">
      {contest ? <InContest slug={slug} contest={contest} /> : <InPractice slug={slug} />}
    </nav>
  );
}
