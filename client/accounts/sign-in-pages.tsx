import './accounts.css';
import { type ReactNode, useEffect } from 'react';
import { Link, Navigate, useLocation, useSearchParams } from 'react-router';
import { Field, Form } from '../ui/form.tsx';
import { useTitle } from '../ui/page.tsx';
import { useSite } from '../ui/site.ts';
import { Notice, Spinner } from '../ui/states.tsx';
import { useSession, useSignIn, useSignInPath } from './session.ts';

interface Props {
  title: string;
  intro: string;
  action: string;
  route: string;
  isNewAccount?: boolean;
  /** For the first admin: the secret from the server's link. */
  secret?: string;
  invitation?: string;
  /** Why the form is not offered. */
  refusal?: string | false;
  footer?: ReactNode;
}

/** Where to go afterwards. Only a path on this site will do. */
function useNextPath(): string {
  const next = useSearchParams()[0].get('next') ?? '';
  return /^\/[a-z]/i.test(next) ? next : '/';
}

/** A path below /api is a file, which the router cannot show. If it is a download, this page stays. */
function GoOn({ to }: { to: string }) {
  const isFile = to.startsWith('/api/');
  useEffect(() => {
    if (isFile) location.replace(to);
  }, [isFile, to]);
  if (!isFile) return <Navigate to={to} replace />;
  return (
    <div className="credentials">
      <Notice tone="good">
        You are signed in, and the file is on its way. <Link to="/problems">Go to the problems</Link>
      </Notice>
    </div>
  );
}

function CredentialsPage({
  title,
  intro,
  action,
  route,
  isNewAccount,
  secret,
  invitation,
  refusal,
  footer,
}: Props) {
  useTitle(title);
  const user = useSession().data;
  const signIn = useSignIn(route);
  const nextPath = useNextPath();
  if (secret === undefined ? user : signIn.isSuccess) return <GoOn to={nextPath} />;
  return (
    <div className="credentials stack">
      <div className="card stack">
        <div>
          <h1>{title}</h1>
          <p className="muted">{intro}</p>
        </div>
        {refusal ? (
          <Notice>{refusal}</Notice>
        ) : (
          <Form
            error={signIn.error}
            fields={['username', 'password']}
            onSubmit={(values) => signIn.mutate({ ...values, secret, invitation })}
          >
            <Field
              label="Username"
              name="username"
              autoComplete="username"
              autoCapitalize="none"
              spellCheck={false}
              required
              autoFocus
            />
            <Field
              label="Password"
              name="password"
              type="password"
              autoComplete={isNewAccount ? 'new-password' : 'current-password'}
              help={isNewAccount ? 'At least 8 characters.' : undefined}
              required
            />
            <button type="submit" className="button primary" disabled={signIn.isPending}>
              {signIn.isPending && <Spinner />}
              {action}
            </button>
          </Form>
        )}
      </div>
      {footer && <p className="muted">{footer}</p>}
    </div>
  );
}

export function SignInPage() {
  const { requireSignIn } = useSite();
  const footer = (
    <>
      New here? <Link to={useSignInPath('/sign-up')}>Create an account</Link>
      <span className="lost-password small">
        Lost your password? An admin can reset it. If you lost a slip that you never used, ask your
        instructor.
      </span>
    </>
  );
  return (
    <CredentialsPage
      title="Sign in"
      intro={requireSignIn ? 'This site is only for those with an account.' : 'Carry on where you left off.'}
      action="Sign in"
      route="/auth/login"
      footer={footer}
    />
  );
}

export function SignUpPage() {
  const { registration } = useSite();
  const invitation = useLocation().hash.slice(1);
  const refusals = {
    open: false,
    invitation: invitation === '' && 'Signing up needs an invitation link. Ask an admin for one.',
    closed: 'Signing up is closed. Ask an admin for an account.',
  } as const;
  const footer = (
    <>
      Have an account? <Link to={useSignInPath()}>Sign in instead</Link>
    </>
  );
  return (
    <CredentialsPage
      title="Sign up"
      intro="A name and a password are all it takes."
      action="Create account"
      route="/auth/register"
      invitation={invitation}
      refusal={refusals[registration]}
      isNewAccount
      footer={footer}
    />
  );
}

export function SetupPage() {
  return (
    <CredentialsPage
      title="Set up powjudge"
      intro="Create the admin account. This link works only once."
      action="Create admin"
      route="/auth/setup"
      isNewAccount
      secret={useLocation().hash.slice(1)}
    />
  );
}
