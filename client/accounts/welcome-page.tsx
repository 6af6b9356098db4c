import { useQuery } from '@tanstack/react-query';
import { Link, useLocation } from 'react-router';
import type { ArrivalView } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { Form } from '../ui/form.tsx';
import { useSite } from '../ui/site.ts';
import { Loading, Notice } from '../ui/states.tsx';
import { CredentialFields, CredentialsCard, GoOn, SubmitButton } from './credentials-card.tsx';
import { useSignIn } from './session.ts';

/** After a first sign-in through the provider. Only its owner can say that an account is theirs. */
export function WelcomePage() {
  const ticket = useLocation().hash.slice(1);
  const { provider } = useSite();
  const create = useSignIn('/auth/oidc/account');
  const link = useSignIn('/auth/oidc/link');
  const isDone = create.isSuccess || link.isSuccess;
  const arrival = useQuery({
    queryKey: ['newcomer', ticket],
    queryFn: () => api.post<ArrivalView>('/auth/oidc/newcomer', { ticket }),
    staleTime: Number.POSITIVE_INFINITY,
    enabled: create.isIdle && link.isIdle,
  });
  if (isDone) return <GoOn />;
  if (arrival.error) {
    return (
      <CredentialsCard title="Welcome" footer={<Link to="/sign-in">Back to signing in</Link>}>
        <Notice tone="bad">{arrival.error.message}.</Notice>
      </CredentialsCard>
    );
  }
  if (!arrival.data) return <Loading />;
  const { name, username } = arrival.data;
  return (
    <CredentialsCard
      title={name ? `Welcome, ${name}` : 'Welcome'}
      intro={`This is your first time here with ${provider}.`}
      footer={`Been here through a link in your course? Open that link, and connect ${provider} under Account.`}
    >
      <Form error={link.error} fields={[]} onSubmit={(values) => link.mutate({ ...values, ticket })}>
        <p>If you have an account here, or a slip from your instructor, connect it. You do this only once.</p>
        <CredentialFields />
        <SubmitButton isPending={link.isPending}>Connect my account</SubmitButton>
      </Form>
      <p className="or muted small">or, if you have neither</p>
      <Form error={create.error} fields={[]} onSubmit={() => create.mutate({ ticket })}>
        <SubmitButton isPending={create.isPending} isPrimary={false}>
          Create the account {username}
        </SubmitButton>
      </Form>
    </CredentialsCard>
  );
}
