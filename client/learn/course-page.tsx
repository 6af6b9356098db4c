import './learn.css';
import { ArrowRight, Binary, Inbox } from 'lucide-react';
import { Link } from 'react-router';
import type { LessonSummary } from '../../server/api-types.ts';
import { useSession, useSignInPath } from '../accounts/session.ts';
import { counted } from '../ui/format.ts';
import { Meter } from '../ui/meter.tsx';
import { Page } from '../ui/page.tsx';
import { Empty, Loaded, Notice } from '../ui/states.tsx';
import { LessonBadge } from './lesson-badge.tsx';
import { countSolved, nextUnsolved } from './lesson-progress.ts';
import { useLessons } from './queries.ts';

function WhereToContinue({ lessons }: { lessons: LessonSummary[] }) {
  const user = useSession().data;
  const signInPath = useSignInPath();
  const problems = lessons.flatMap((lesson) => lesson.problems);
  const next = nextUnsolved(lessons);
  if (problems.length === 0) return null;
  if (!next) return <Notice tone="good">You have finished the course: every problem is solved.</Notice>;
  const hasBegun = problems.some(({ status }) => status !== 'untried');
  return (
    <section className="card course-next" aria-label="Where to continue">
      <div>
        <p className="small muted">{hasBegun ? `Up next, in lesson ${next.lesson.number}` : 'Begin here'}</p>
        <h2>{next.lesson.title}</h2>
        {user && (
          <p className="muted">
            You have solved {countSolved(problems)} of {problems.length}. Your next problem is{' '}
            <Link to={`/problems/${next.problem.slug}`}>{next.problem.title}</Link>.
          </p>
        )}
        {user === null && (
          <p className="muted">
            Every lesson is open to you. <Link to={signInPath}>Sign in</Link> to keep your progress.
          </p>
        )}
      </div>
      <Link className="button primary" to={`/learn/${next.lesson.slug}`}>
        {hasBegun ? 'Continue' : 'Start the course'} <ArrowRight />
      </Link>
    </section>
  );
}

function LessonProgress({ problems }: Pick<LessonSummary, 'problems'>) {
  const user = useSession().data;
  const solved = countSolved(problems);
  if (problems.length === 0) return null;
  return (
    <div className="lesson-progress small muted">
      {user ? `${solved} of ${problems.length} solved` : counted(problems.length, 'problem')}
      {user && <Meter done={solved} total={problems.length} />}
    </div>
  );
}

function Lessons({ lessons }: { lessons: LessonSummary[] }) {
  if (lessons.length === 0) return <Empty icon={Inbox} title="There are no lessons yet" />;
  return (
    <>
      <WhereToContinue lessons={lessons} />
      <ol className="card lesson-list" aria-label="Lessons">
        {lessons.map((lesson) => (
          <li key={lesson.slug}>
            <LessonBadge lesson={lesson} />
            <div>
              <h2>
                <Link className="plain-link" to={`/learn/${lesson.slug}`}>
                  {lesson.title}
                </Link>
              </h2>
              <p className="muted">{lesson.summary}</p>
            </div>
            <LessonProgress problems={lesson.problems} />
          </li>
        ))}
      </ol>
    </>
  );
}

export function CoursePage() {
  const query = useLessons();
  const stepperLink = (
    <Link className="button" to="/learn/stepper">
      <Binary /> Open the stepper
    </Link>
  );
  return (
    <Page title="Learn" subtitle="Binary exponentiation, from squares to RSA" actions={stepperLink}>
      <Loaded query={query}>{(lessons) => <Lessons lessons={lessons} />}</Loaded>
    </Page>
  );
}
