import { Link, useLocation } from 'react-router';
import { Form } from '../ui/form.tsx';
import { useSite } from '../ui/site.ts';
import { Notice } from '../ui/states.tsx';
import { CredentialFields, CredentialsCard, GoOn, SubmitButton, useNextPath } from './credentials-card.tsx';
import { ProviderButton, ProviderRefusal } from './provider.tsx';
import { useSession, useSignIn, useSignInPath } from './session.ts';

interface FormProps {
  signIn: ReturnType<typeof useSignIn>;
  action: string;
  isNewAccount?: boolean;
  /** False beside a provider's button. */
  isMainWay?: boolean;
  /** A secret from the page's link. */
  extra?: Record<string, string>;
}

function PasswordForm({ signIn, action, isNewAccount = false, isMainWay = true, extra }: FormProps) {
  return (
    <Form
      error={signIn.error}
      fields={['username', 'password']}
      onSubmit={(values) => signIn.mutate({ ...values, ...extra })}
    >
      <CredentialFields isNewAccount={isNewAccount} autoFocus={isMainWay} />
      <SubmitButton isPending={signIn.isPending} isPrimary={isMainWay}>
        {action}
      </SubmitButton>
    </Form>
  );
}

function SignInFooter() {
  const { sendsMail, contact, allowsPasswords } = useSite();
  const signUpPath = useSignInPath('/sign-up');
  if (!allowsPasswords) return contact && `If you cannot get in, ask ${contact}.`;
  return (
    <>
      New here? <Link to={signUpPath}>Create an account</Link>
      <span className="lost-password small">
        Lost your password? {sendsMail && <Link to="/forgot-password">Get a link by mail</Link>}
        {sendsMail ? `, or ask ${contact || 'an admin'}.` : `Ask ${contact || 'an admin'} to reset it.`} If
        you lost a slip that you never used, ask your instructor.
      </span>
    </>
  );
}

export function SignInPage() {
  const { requireSignIn, provider, allowsPasswords } = useSite();
  const signIn = useSignIn('/auth/login');
  const next = useNextPath();
  if (useSession().data) return <GoOn />;
  const form = <PasswordForm signIn={signIn} action="Sign in" isMainWay={!provider} />;
  return (
    <CredentialsCard
      title="Sign in"
      intro={requireSignIn ? 'This site is only for those with an account.' : 'Carry on where you left off.'}
      footer={<SignInFooter />}
    >
      <ProviderRefusal />
      {provider && <ProviderButton provider={provider} next={next} />}
      {provider && allowsPasswords && <p className="or muted small">or with a password</p>}
      {allowsPasswords ? (
        form
      ) : (
        <details className="other-way">
          <summary className="muted">Admins: sign in with a password</summary>
          {form}
        </details>
      )}
    </CredentialsCard>
  );
}

export function SignUpPage() {
  const { registration, provider, allowsPasswords, contact } = useSite();
  const signIn = useSignIn('/auth/register');
  const invitation = useLocation().hash.slice(1);
  const next = useNextPath();
  const signInPath = useSignInPath();
  if (useSession().data) return <GoOn />;
  const helper = contact || 'an admin';
  const refusal = {
    open: false,
    invitation: invitation === '' && `Signing up needs an invitation link. Ask ${helper} for one.`,
    closed: `Signing up is closed. Ask ${helper} for an account.`,
  }[registration];
  const takesPassword = allowsPasswords && !refusal;
  const footer = (
    <>
      Have an account? <Link to={signInPath}>Sign in instead</Link>
    </>
  );
  return (
    <CredentialsCard
      title="Sign up"
      intro={
        provider ? 'Your first sign-in creates your account.' : 'A name and a password are all it takes.'
      }
      footer={footer}
    >
      {provider && <ProviderButton provider={provider} next={next} />}
      {provider && takesPassword && <p className="or muted small">or with a password</p>}
      {takesPassword && (
        <PasswordForm
          signIn={signIn}
          action="Create account"
          isNewAccount
          isMainWay={!provider}
          extra={{ invitation }}
        />
      )}
      {refusal && !provider && <Notice>{refusal}</Notice>}
    </CredentialsCard>
  );
}

export function SetupPage() {
  const signIn = useSignIn('/auth/setup');
  const secret = useLocation().hash.slice(1);
  if (signIn.isSuccess) return <GoOn />;
  return (
    <CredentialsCard title="Set up powjudge" intro="Create the admin account. This link works only once.">
      <PasswordForm signIn={signIn} action="Create admin" isNewAccount extra={{ secret }} />
    </CredentialsCard>
  );
}
