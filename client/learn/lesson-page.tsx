import './learn.css';
import { ArrowLeft, ArrowRight } from 'lucide-react';
import { Link, NavLink, useParams } from 'react-router';
import type { LessonDetail } from '../../server/api-types.ts';
import { useSession } from '../accounts/session.ts';
import { ProblemTable } from '../problems/problem-table.tsx';
import { Page } from '../ui/page.tsx';
import { Prose } from '../ui/prose.tsx';
import { Loaded } from '../ui/states.tsx';
import { LessonBadge } from './lesson-badge.tsx';
import { countSolved } from './lesson-progress.ts';
import { useLesson, useLessons } from './queries.ts';
import { Stepper } from './stepper/stepper.tsx';

function Outline() {
  const lessons = useLessons().data ?? [];
  return (
    <nav className="course-outline" aria-label="Lessons">
      {lessons.map((lesson) => (
        <NavLink key={lesson.slug} className="menu-item" to={`/learn/${lesson.slug}`}>
          <LessonBadge lesson={lesson} />
          {lesson.title}
        </NavLink>
      ))}
    </nav>
  );
}

function Practice({ problems }: Pick<LessonDetail, 'problems'>) {
  const user = useSession().data;
  return (
    <section className="stack">
      <div className="row">
        <h2>Practise</h2>
        {user && (
          <span className="push muted">
            {countSolved(problems)} of {problems.length} solved
          </span>
        )}
      </div>
      <div className="card">
        <ProblemTable problems={problems} />
      </div>
    </section>
  );
}

function Neighbours({ previous, next }: Pick<LessonDetail, 'previous' | 'next'>) {
  return (
    <nav className="lesson-neighbours" aria-label="Previous and next">
      {previous && (
        <Link className="card" rel="prev" to={`/learn/${previous.slug}`}>
          <span className="label small muted">
            <ArrowLeft /> Previous
          </span>
          {previous.title}
        </Link>
      )}
      <Link
        className="card onward"
        rel={next ? 'next' : undefined}
        to={next ? `/learn/${next.slug}` : '/learn'}
      >
        <span className="label small muted">
          {next ? 'Next' : 'That was the last lesson'} <ArrowRight />
        </span>
        {next?.title ?? 'Back to the course'}
      </Link>
    </nav>
  );
}

function Lesson({ lesson }: { lesson: LessonDetail }) {
  return (
    <div className="lesson">
      <div className="lesson-body">
        <article className="card">
          <Prose html={lesson.html} />
        </article>
        {lesson.stepper && (
          <section className="stack">
            <div>
              <h2>Step through it</h2>
              <p className="muted">{lesson.stepper.caption}</p>
            </div>
            <Stepper key={lesson.slug} initial={lesson.stepper} />
          </section>
        )}
        {lesson.problems.length > 0 && <Practice problems={lesson.problems} />}
        <Neighbours previous={lesson.previous} next={lesson.next} />
      </div>
      <Outline />
    </div>
  );
}

export function LessonPage() {
  const { slug = '' } = useParams();
  const query = useLesson(slug);
  const { data } = query;
  return (
    <Page title={data?.title ?? 'Lesson'} subtitle={data && `Lesson ${data.number} · ${data.summary}`}>
      <Loaded query={query}>{(lesson) => <Lesson lesson={lesson} />}</Loaded>
    </Page>
  );
}
