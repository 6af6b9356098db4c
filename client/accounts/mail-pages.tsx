// The pages that ask for a mailed link, and those that such links open.
import { useMutation } from '@tanstack/react-query';
import { Link, useLocation } from 'react-router';
import { api } from '../api/request.ts';
import { Field, Form } from '../ui/form.tsx';
import { useSite } from '../ui/site.ts';
import { Notice } from '../ui/states.tsx';
import { CredentialsCard, GoOn, SubmitButton } from './credentials-card.tsx';
import { NewPasswordField } from './new-password-field.tsx';
import { useSignIn } from './session.ts';

export function ForgotPasswordPage() {
  const { contact } = useSite();
  const asking = useMutation({
    mutationFn: (values: Record<string, string>) => api.post('/auth/forgot-password', values),
  });
  return (
    <CredentialsCard
      title="Lost password"
      intro="A link goes to the address that you have confirmed."
      footer={<Link to="/sign-in">Back to signing in</Link>}
    >
      {asking.isSuccess ? (
        <Notice tone="good">
          If that account has a confirmed address, a link is on its way, and works for an hour. If none comes,
          ask {contact || 'an admin'}.
        </Notice>
      ) : (
        <Form error={asking.error} fields={['name']} onSubmit={(values) => asking.mutate(values)}>
          <Field
            label="Username or email address"
            name="name"
            autoComplete="username"
            autoCapitalize="none"
            required
            autoFocus
          />
          <SubmitButton isPending={asking.isPending}>Send the link</SubmitButton>
        </Form>
      )}
    </CredentialsCard>
  );
}

export function NewPasswordPage() {
  const secret = useLocation().hash.slice(1);
  const choosing = useSignIn('/auth/new-password');
  if (choosing.isSuccess) return <GoOn />;
  return (
    <CredentialsCard
      title="Choose a password"
      intro="You are then signed in here, and signed out everywhere else."
      footer={<Link to="/forgot-password">Ask for a new link</Link>}
    >
      <Form
        error={choosing.error}
        fields={['newPassword']}
        onSubmit={(values) => choosing.mutate({ ...values, secret })}
      >
        <NewPasswordField autoFocus />
        <SubmitButton isPending={choosing.isPending}>Save and sign in</SubmitButton>
      </Form>
    </CredentialsCard>
  );
}

/** It takes a click, since a mail filter may open the link by itself. */
export function ConfirmEmailPage() {
  const secret = useLocation().hash.slice(1);
  const confirming = useMutation({
    mutationFn: () => api.post<{ email: string }>('/auth/confirm-email', { secret }),
  });
  return (
    <CredentialsCard title="Confirm your address" footer={<Link to="/account">Go to your account</Link>}>
      {confirming.data ? (
        <Notice tone="good">{confirming.data.email} is confirmed.</Notice>
      ) : (
        <Form error={confirming.error} fields={[]} onSubmit={() => confirming.mutate()}>
          <SubmitButton isPending={confirming.isPending}>Confirm</SubmitButton>
        </Form>
      )}
    </CredentialsCard>
  );
}
