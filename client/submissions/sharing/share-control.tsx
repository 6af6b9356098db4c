import { Share2, Undo2 } from 'lucide-react';
import { Link, useLocation } from 'react-router';
import type { SubmissionDetail } from '../../../server/api-types.ts';
import { useSession } from '../../accounts/session.ts';
import { Notice } from '../../ui/states.tsx';
import { problemPath } from '../queries.ts';
import { useSetShared, useSharing } from './queries.ts';

interface Props {
  submission: SubmissionDetail;
  /** Called when the link to the shared solutions is followed. */
  onRead?: (() => void) | undefined;
}

function Choice({ submission: { id, problem }, onRead }: Props) {
  const { search } = useLocation();
  const sharing = useSharing(id).data;
  const change = useSetShared(id);
  if (!sharing) return null;
  if (sharing.obstacle) return <p className="small muted">{sharing.obstacle}.</p>;
  const isShared = sharing.state === 'shared';
  const byline = sharing.isNamed ? 'with your username' : 'without your username';
  return (
    <>
      <div className="row">
        <button type="button" className="button compact" onClick={() => change.mutate(!isShared)}>
          {isShared ? <Undo2 /> : <Share2 />} {isShared ? 'Stop sharing' : 'Share this solution'}
        </button>
        <span className="small muted" role="status">
          Other solvers {isShared ? 'can' : 'could then'} read it, {byline}.
        </span>
        <Link className="small" to={`${problemPath(problem, null)}/solutions${search}`} onClick={onRead}>
          Read shared solutions
        </Link>
      </div>
      {change.error && <Notice tone="bad">{change.error.message}</Notice>}
    </>
  );
}

/** Shows only on the viewer's own accepted practice submission. */
export function ShareControl({ submission, onRead }: Props) {
  const { id, username, verdict, contest } = submission;
  const isOwn = useSession().data?.username === username;
  return (
    isOwn &&
    verdict === 'AC' &&
    contest === null && <Choice key={id} submission={submission} onRead={onRead} />
  );
}
