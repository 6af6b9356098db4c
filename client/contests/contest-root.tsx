import './contests.css';
import { Link, NavLink, Outlet, useMatch, useParams } from 'react-router';
import { ApiError } from '../api/request.ts';
import { capitalise, formatInstant } from '../ui/format.ts';
import { useTitle } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { Countdown, formatLength } from './clock.tsx';
import { useExamSession, useLiveContest } from './live.ts';
import { NewsCount, NewsToast } from './news.tsx';
import {
  type Contest,
  FORMAT_NAMES,
  nounOf,
  questionsTitleOf,
  useContest,
  useContestQuery,
} from './queries.ts';
import { useBoardView } from './scoreboard/queries.ts';
import { UnseenContest } from './unseen-contest.tsx';

const TAB_TITLES: Record<string, string> = {
  '': 'Problems',
  progress: 'Progress',
  scoreboard: 'Scoreboard',
  clarifications: 'Clarifications',
  submissions: 'Submissions',
  participants: 'Participants',
  staff: 'Staff',
  settings: 'Settings',
};

function useSection(): string {
  return useMatch('/contests/:id/:section/*')?.params.section ?? '';
}

function LiveContest({ contest }: { contest: Contest }) {
  const section = useSection();
  const view = useBoardView(contest);
  const showsBoard = contest.hasScoreboard && ['scoreboard', 'projector'].includes(section);
  useLiveContest(contest, showsBoard ? view : undefined);
  useExamSession(contest);
  // A private question must not appear on the big screen.
  const showsNews = !['clarifications', 'projector', 'resolver'].includes(section);
  return (
    <>
      <Outlet context={contest} />
      {showsNews && <NewsToast contest={contest} />}
    </>
  );
}

/** Around every page of a contest. */
export function ContestRoot() {
  const id = Number(useParams().id);
  const query = useContestQuery(id);
  if (query.error instanceof ApiError && query.error.status === 404) return <UnseenContest />;
  return <Loaded query={query}>{(contest) => <LiveContest key={id} contest={contest} />}</Loaded>;
}

function describeTimes({ format, startsAt, endsAt, period, exam }: Contest): string {
  if (exam) return `Open from ${formatInstant(startsAt)} to ${formatInstant(endsAt)}`;
  if (format === 'homework') return `Due ${formatInstant(period.endsAt)}`;
  return `${formatInstant(startsAt)} · ${formatLength(startsAt, endsAt)}`;
}

export function ContestTabs() {
  const contest = useContest();
  const { id, title, format, classId, isStaff, hasScoreboard, participant, phase } = contest;
  const section = useSection();
  const noun = nounOf(contest);
  const titles: Record<string, string> = {
    ...TAB_TITLES,
    clarifications: questionsTitleOf(contest),
    ...(noun !== 'contest' && { participants: 'Extensions' }),
  };
  useTitle(section === '' ? title : `${titles[section]} · ${title}`);
  const hidden = [
    !hasScoreboard && 'scoreboard',
    !isStaff && !participant && phase !== 'ended' && 'submissions',
    ...(isStaff ? [] : ['progress', 'staff']),
    ...(contest.canManage ? [] : ['participants', 'settings']),
  ];
  return (
    <div className="page stack contest-page">
      <div className="row">
        <div>
          <h1>{title}</h1>
          <p className="muted">
            {contest.isExam ? 'Exam' : FORMAT_NAMES[format]} · {describeTimes(contest)}
            {classId !== null && (
              <>
                {' · '}
                <Link to={`/classes/${classId}`}>Class</Link>
              </>
            )}
          </p>
        </div>
        <span className="push">
          <Countdown contest={contest} />
        </span>
      </div>
      <nav className="tabs" aria-label={capitalise(noun)}>
        {Object.entries(titles)
          .filter(([path]) => !hidden.includes(path))
          .map(([path, name]) => (
            <NavLink key={path} className="tab" to={`/contests/${id}${path && `/${path}`}`} end>
              {name} {path === 'clarifications' && <NewsCount contest={contest} />}
            </NavLink>
          ))}
      </nav>
      <Outlet context={contest} />
    </div>
  );
}
