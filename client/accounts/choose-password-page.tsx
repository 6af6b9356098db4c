import { useMutation } from '@tanstack/react-query';
import { queryClient, SESSION_KEY } from '../api/query-client.ts';
import { api } from '../api/request.ts';
import { Form } from '../ui/form.tsx';
import { CredentialsCard, SubmitButton } from './credentials-card.tsx';
import { NewPasswordField } from './new-password-field.tsx';

/** Stands in for every page while the account has a one-time password. */
export function ChoosePasswordPage({ username }: { username: string }) {
  const choose = useMutation({
    mutationFn: (values: Record<string, string>) => api.post('/auth/first-password', values),
    onSettled: () => queryClient.invalidateQueries({ queryKey: SESSION_KEY }),
  });
  return (
    <CredentialsCard title="Choose a password" intro="It replaces the one that your instructor gave you.">
      <Form error={choose.error} fields={['newPassword']} onSubmit={(values) => choose.mutate(values)}>
        <input hidden readOnly autoComplete="username" value={username} />
        <NewPasswordField autoFocus />
        <SubmitButton isPending={choose.isPending}>Save and continue</SubmitButton>
      </Form>
    </CredentialsCard>
  );
}
