import { MessageSquare } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'react-router';
import type { AssignmentProgress } from '../../../server/api-types.ts';
import { api } from '../../api/request.ts';
import { CommentForm } from '../../submissions/feedback/comment-form.tsx';
import { VerdictLabel } from '../../submissions/verdict.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { counted } from '../../ui/format.ts';
import { Notice } from '../../ui/states.tsx';

type Group = AssignmentProgress['groups'][number];

const FIRST_GROUPS = 5;
const MAX_NAMES = 30;

interface Props {
  contestId: number;
  groups: Group[];
  names: Map<number, string>;
}

/** Failures that share a cause, each group with one answer for all. */
export function Causes({ contestId, groups, names }: Props) {
  const [showsAll, setShowsAll] = useState(false);
  const [answering, setAnswering] = useState<Group>();
  const [answered, setAnswered] = useState<number>();
  const close = () => setAnswering(undefined);
  const answer = async ({ members }: Group, text: string) => {
    await api.post(`/contests/${contestId}/comments`, {
      text,
      submissions: members.map(({ submissionId }) => submissionId),
    });
    setAnswered(members.length);
  };
  return (
    <section className="card padded stack" aria-label="Failures by cause">
      <h2>Failures by cause</h2>
      {answered !== undefined && (
        <Notice tone="good">Your comment went to {counted(answered, 'student')}.</Notice>
      )}
      <ul className="causes">
        {(showsAll ? groups : groups.slice(0, FIRST_GROUPS)).map((group) => (
          <li key={group.members[0]?.submissionId}>
            <div className="row">
              <strong>{counted(group.members.length, 'student')}</strong>
              <span className="tag">Problem {group.problem}</span>
              <VerdictLabel verdict={group.verdict} />
              <span className="cause-title">{group.title}</span>
              <button type="button" className="button compact push" onClick={() => setAnswering(group)}>
                <MessageSquare /> {group.members.length > 1 ? 'Answer all' : 'Answer'}
              </button>
            </div>
            <p className="row small">
              {group.members.slice(0, MAX_NAMES).map(({ userId, submissionId }) => (
                <Link key={userId} to={`/submissions/${submissionId}`}>
                  {names.get(userId)}
                </Link>
              ))}
              {group.members.length > MAX_NAMES && <span>and {group.members.length - MAX_NAMES} more</span>}
            </p>
          </li>
        ))}
      </ul>
      {!showsAll && groups.length > FIRST_GROUPS && (
        <div>
          <button type="button" className="button" onClick={() => setShowsAll(true)}>
            Show all {groups.length} causes
          </button>
        </div>
      )}
      {answering && (
        <Dialog title={`Problem ${answering.problem}: ${answering.title}`} onClose={close}>
          <CommentForm
            label={`Comment for ${counted(answering.members.length, 'student')}`}
            action="Send"
            isStaff
            autoFocus
            send={(text) => answer(answering, text)}
            onSent={close}
            onCancel={close}
          />
        </Dialog>
      )}
    </section>
  );
}
