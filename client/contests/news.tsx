import { Megaphone, X } from 'lucide-react';
import { Link } from 'react-router';
import type { ClarificationView } from '../../server/api-types.ts';
import { useSession } from '../accounts/session.ts';
import { useStored } from '../ui/storage.ts';
import { type Contest, questionsTitleOf, useClarifications } from './queries.ts';

/** For staff, the questions that wait for an answer. For others, the answers that they have not seen. */
export function useNews({ id, isStaff }: Contest) {
  const all = useClarifications(id).data ?? [];
  const [seenUntil, setSeenUntil] = useStored(`seen:${useSession().data?.id ?? 'visitor'}:contest:${id}`, '');
  const timeOf = ({ createdAt, answeredAt }: ClarificationView) => answeredAt ?? createdAt;
  const relevant = all.filter(({ answer }) => (isStaff ? answer === null : answer !== null));
  const unseen = relevant.filter((item) => timeOf(item) > seenUntil);
  return {
    count: isStaff ? relevant.length : unseen.length,
    latest: unseen[0],
    markSeen: () => unseen[0] && setSeenUntil(timeOf(unseen[0])),
  };
}

export function NewsCount({ contest }: { contest: Contest }) {
  const { count } = useNews(contest);
  if (count === 0) return null;
  return (
    <span className="count-badge">
      {count} <span className="visually-hidden">{contest.isStaff ? 'unanswered' : 'new'}</span>
    </span>
  );
}

export function headingOf({ question, answer, problem }: ClarificationView): string {
  const asked = answer === null ? 'Question' : 'Clarification';
  return `${question === null ? 'Announcement' : asked}${problem ? ` on problem ${problem}` : ''}`;
}

export function NewsToast({ contest }: { contest: Contest }) {
  const { latest, count, markSeen } = useNews(contest);
  return (
    <div role="status">
      {latest && (
        <div className="news-toast card">
          <Megaphone />
          <div className="stack">
            <strong>{headingOf(latest)}</strong>
            {latest.question && <blockquote className="message-text">{latest.question}</blockquote>}
            {latest.answer && <p className="message-text">{latest.answer}</p>}
            <Link to={`/contests/${contest.id}/clarifications`}>
              {count > 1 ? `Read all ${count}` : `Open the ${questionsTitleOf(contest).toLowerCase()}`}
            </Link>
          </div>
          <button type="button" className="button quiet compact icon" aria-label="Dismiss" onClick={markSeen}>
            <X />
          </button>
        </div>
      )}
    </div>
  );
}
