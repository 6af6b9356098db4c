import { MessageSquare } from 'lucide-react';
import { Link } from 'react-router';
import { counted } from '../../ui/format.ts';
import { useThread } from './queries.ts';

export function FeedbackLink({ submissionId }: { submissionId: number }) {
  const { items = [], canComment } = useThread(submissionId).data ?? {};
  if (!canComment && items.length === 0) return null;
  return (
    <Link className="button quiet compact" to={`/submissions/${submissionId}`}>
      <MessageSquare /> {items.length > 0 ? counted(items.length, 'comment') : 'Ask about it'}
      {items.some(({ isUnread }) => isUnread) && <span className="unread-count">new</span>}
    </Link>
  );
}
