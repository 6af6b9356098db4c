import './accounts.css';
import { type ReactNode, useEffect } from 'react';
import { Link, Navigate, useSearchParams } from 'react-router';
import { Field } from '../ui/form.tsx';
import { useTitle } from '../ui/page.tsx';
import { Notice, Spinner } from '../ui/states.tsx';

interface Props {
  title: string;
  intro?: ReactNode;
  footer?: ReactNode;
  children: ReactNode;
}

/** The frame of every page on the way in. */
export function CredentialsCard({ title, intro, footer, children }: Props) {
  useTitle(title);
  return (
    <div className="credentials stack">
      <div className="card stack">
        <div>
          <h1>{title}</h1>
          {intro && <p className="muted">{intro}</p>}
        </div>
        {children}
      </div>
      {footer && <p className="muted">{footer}</p>}
    </div>
  );
}

export function CredentialFields({ isNewAccount = false, autoFocus = false, username = '' }) {
  return (
    <>
      <Field
        label="Username"
        name="username"
        defaultValue={username}
        autoComplete="username"
        autoCapitalize="none"
        spellCheck={false}
        required
        autoFocus={autoFocus}
      />
      <Field
        label="Password"
        name="password"
        type="password"
        autoComplete={isNewAccount ? 'new-password' : 'current-password'}
        help={isNewAccount ? 'At least 8 characters.' : undefined}
        required
      />
    </>
  );
}

export function SubmitButton({
  isPending,
  isPrimary = true,
  children,
}: {
  isPending: boolean;
  isPrimary?: boolean;
  children: ReactNode;
}) {
  return (
    <button type="submit" className={isPrimary ? 'button primary' : 'button'} disabled={isPending}>
      {isPending && <Spinner />}
      {children}
    </button>
  );
}

/** Where to go afterwards. Only a path on this site will do. */
export function useNextPath(): string {
  const next = useSearchParams()[0].get('next') ?? '';
  return /^\/[a-z]/i.test(next) ? next : '/';
}

/** A path below /api is a file, which the router cannot show. If it is a download, this page stays. */
export function GoOn() {
  const to = useNextPath();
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
