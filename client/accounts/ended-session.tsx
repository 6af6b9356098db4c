import './ended-session.css';
import { useEffect, useState } from 'react';
import { queryClient } from '../api/query-client.ts';
import { isSignedOut } from '../api/request.ts';
import { Dialog, DialogButtons } from '../ui/dialog.tsx';
import { Form } from '../ui/form.tsx';
import { Notice } from '../ui/states.tsx';
import { typedWork } from '../ui/typed-work.ts';
import { CredentialFields } from './credentials-card.tsx';
import { followSessionNews, useSession, useSignIn, useSignOut } from './session.ts';

function SignInDialog({ username, onClose }: { username: string; onClose(): void }) {
  const signIn = useSignIn('/auth/login');
  return (
    <Dialog title="Sign in again" onClose={onClose}>
      <p className="muted">
        This page stays as it is when {username} signs in. Without a password,{' '}
        <a href="/sign-in" target="_blank" rel="noopener">
          sign in in a new tab
        </a>{' '}
        or through your course, and come back.
      </p>
      <Form error={signIn.error} fields={[]} onSubmit={(values) => signIn.mutate(values)}>
        <CredentialFields username={username} />
        <DialogButtons onCancel={onClose}>
          <button type="submit" className="button primary" disabled={signIn.isPending}>
            Sign in
          </button>
        </DialogButtons>
      </Form>
    </Dialog>
  );
}

/** Says that the session has ended, and lets its user sign in without leaving what they have typed. */
export function EndedSession() {
  const { data: user, refetch } = useSession();
  const signOut = useSignOut();
  const hasEnded = user?.hasEnded ?? false;
  const holdsWork = typedWork.useValue() > 0;
  const [isSigningIn, setSigningIn] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    followSessionNews(listening.signal);
    // The dialog would take the keyboard from a typist, so it opens unasked only when an action is refused.
    const unsubscribe = queryClient.getMutationCache().subscribe((event) => {
      if (event.type === 'updated' && isSignedOut(event.mutation.state.error)) setSigningIn(true);
    });
    listening.signal.addEventListener('abort', unsubscribe);
    return () => listening.abort();
  }, []);
  useEffect(() => {
    if (!hasEnded) setSigningIn(false);
    else if (!holdsWork) refetch();
  }, [hasEnded, holdsWork, refetch]);

  if (!user?.hasEnded) return null;
  return (
    <div className="ended-session">
      <Notice tone="warn">
        <div className="row">
          You have been signed out. What you typed is still here.
          <button type="button" className="button compact primary" onClick={() => setSigningIn(true)}>
            Sign in again
          </button>
          <button type="button" className="button compact" onClick={() => signOut.mutate()}>
            I am not {user.username}
          </button>
        </div>
      </Notice>
      {isSigningIn && <SignInDialog username={user.username} onClose={() => setSigningIn(false)} />}
    </div>
  );
}
