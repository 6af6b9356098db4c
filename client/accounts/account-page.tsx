import { useMutation } from '@tanstack/react-query';
import { api } from '../api/request.ts';
import { Form } from '../ui/form.tsx';
import { Page } from '../ui/page.tsx';
import { useSite } from '../ui/site.ts';
import { Notice } from '../ui/states.tsx';
import { ApiTokens } from './api-tokens.tsx';
import { Listing } from './listing.tsx';
import { NewPasswordField } from './new-password-field.tsx';
import { useSession } from './session.ts';
import { Connections, CurrentPasswordField, EmailAddress, useAccess } from './ways-in.tsx';

function PasswordChange({ username }: { username: string }) {
  const change = useMutation({
    mutationFn: (values: Record<string, string>) => api.post('/auth/password', values),
  });
  return (
    <section className="card padded stack">
      <h2>Password</h2>
      {change.isSuccess && (
        <Notice tone="good">Your password is changed, and your other sessions have ended.</Notice>
      )}
      <Form
        error={change.error}
        fields={['currentPassword', 'newPassword']}
        onSubmit={(values, form) => change.mutate(values, { onSuccess: () => form.reset() })}
      >
        {/* Password managers need to know whose password this is. */}
        <input hidden readOnly autoComplete="username" value={username} />
        <div className="columns">
          <CurrentPasswordField />
          <NewPasswordField />
        </div>
        <div>
          <button type="submit" className="button" disabled={change.isPending}>
            Change password
          </button>
        </div>
      </Form>
    </section>
  );
}

function OwnData() {
  return (
    <section className="card padded stack">
      <h2>Your data</h2>
      <p className="muted">
        One archive with your code, drafts, grades, comments and all else that the site holds about you. To
        have the account renamed or deleted, ask {useSite().contact || 'an admin'}.
      </p>
      <div>
        <a className="button" href="/api/account/export.zip" download>
          Download my data
        </a>
      </div>
    </section>
  );
}

export function AccountPage() {
  const { username = '', role } = useSession().data ?? {};
  const { allowsPasswords, sendsMail } = useSite();
  const access = useAccess().data;
  const usesPassword = access?.hasPassword && (allowsPasswords || role === 'admin');
  return (
    <Page
      title="Account"
      subtitle={`Signed in as ${username}${role === 'user' ? '' : `, an ${role}`}`}
      narrow
    >
      {access && <Connections access={access} />}
      {usesPassword && <PasswordChange username={username} />}
      {usesPassword && sendsMail && <EmailAddress email={access.email} />}
      <Listing />
      <ApiTokens />
      <OwnData />
    </Page>
  );
}
