import { Lock } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'react-router';
import { useSession, useSignInPath } from '../accounts/session.ts';
import { Page } from '../ui/page.tsx';
import { Empty } from '../ui/states.tsx';
import { JoinByCodeDialog } from './join-dialogs.tsx';

/** The server does not say whether such a contest exists, but a link to it usually comes from an instructor. */
export function UnseenContest() {
  const user = useSession().data;
  const signInPath = useSignInPath();
  const [isJoining, setJoining] = useState(false);
  return (
    <Page title="Contest not found" narrow>
      <div className="card">
        <Empty icon={Lock} title="There is no such contest, or it is not open to you">
          It may be for a class, or need a code.
          {user ? (
            <button type="button" className="button primary" onClick={() => setJoining(true)}>
              Join with a code
            </button>
          ) : (
            <Link className="button primary" to={signInPath}>
              Sign in
            </Link>
          )}
        </Empty>
      </div>
      {isJoining && <JoinByCodeDialog onClose={() => setJoining(false)} />}
    </Page>
  );
}
