import './accounts.css';
import { useMutation } from '@tanstack/react-query';
import { queryClient, SESSION_KEY } from '../api/query-client.ts';
import { api } from '../api/request.ts';
import { Form } from '../ui/form.tsx';
import { useTitle } from '../ui/page.tsx';
import { NewPasswordField } from './new-password-field.tsx';

/** Stands in for every page while the account has a one-time password. */
export function ChoosePasswordPage({ username }: { username: string }) {
  useTitle('Choose a password');
  const choose = useMutation({
    mutationFn: (values: Record<string, string>) => api.post('/auth/first-password', values),
    onSettled: () => queryClient.invalidateQueries({ queryKey: SESSION_KEY }),
  });
  return (
    <div className="credentials stack">
      <div className="card stack">
        <div>
          <h1>Choose a password</h1>
          <p className="muted">It replaces the one that your instructor gave you.</p>
        </div>
        <Form error={choose.error} fields={['newPassword']} onSubmit={(values) => choose.mutate(values)}>
          <input hidden readOnly autoComplete="username" value={username} />
          <NewPasswordField autoFocus />
          <button type="submit" className="button primary" disabled={choose.isPending}>
            Save and continue
          </button>
        </Form>
      </div>
    </div>
  );
}
