// The parts of the account's page about single sign-on, mail and second accounts.
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { AccountAccess } from '../../server/api-types.ts';
import { queryClient } from '../api/query-client.ts';
import { api } from '../api/request.ts';
import { ConfirmButton } from '../ui/dialog.tsx';
import { Field, Form } from '../ui/form.tsx';
import { FormDialog, type Values } from '../ui/form-dialog.tsx';
import { useSite } from '../ui/site.ts';
import { Notice } from '../ui/states.tsx';
import { CredentialFields } from './credentials-card.tsx';
import { ProviderRefusal, useDeparture } from './provider.tsx';

const ACCESS_KEY = ['account-access'];
const onSuccess = () => queryClient.invalidateQueries({ queryKey: ACCESS_KEY });

export function useAccess() {
  return useQuery({ queryKey: ACCESS_KEY, queryFn: () => api.get<AccountAccess>('/account/access') });
}

export function CurrentPasswordField({ label = 'Current password' }) {
  return (
    <Field label={label} name="currentPassword" type="password" autoComplete="current-password" required />
  );
}

function JoinDialog({ onClose }: { onClose(): void }) {
  const joining = useMutation({ mutationFn: (values: Values) => api.post('/account/join', values) });
  return (
    // The account that stays may be the other one, so nothing of this page may be kept.
    <FormDialog
      title="Join another account"
      action="Join them"
      fields={[]}
      change={joining}
      onClose={onClose}
      onDone={() => location.assign('/account')}
    >
      <p className="muted">
        Give the password of your other account, or the one on a slip from your instructor. The two become
        one, with the classes and the ways in of both. One of them must have no submissions.
      </p>
      <CredentialFields />
    </FormDialog>
  );
}

function ConnectButton({ provider, hasPassword }: { provider: string; hasPassword: boolean }) {
  const [isAsking, setAsking] = useState(false);
  const connect = useDeparture('/account/identities');
  const connecting = useMutation({ mutationFn: (values: Values) => connect.mutateAsync(values) });
  return (
    <>
      <button type="button" className="button" onClick={() => setAsking(true)}>
        Connect {provider}
      </button>
      {isAsking && (
        <FormDialog
          title={`Connect ${provider}`}
          action="Continue"
          fields={['currentPassword']}
          change={connecting}
          onClose={() => setAsking(false)}
        >
          <p className="muted">You sign in there once, and can then use it to get into this account.</p>
          {hasPassword && <CurrentPasswordField label="Your password here" />}
        </FormDialog>
      )}
    </>
  );
}

export function Connections({ access: { identities, hasPassword } }: { access: AccountAccess }) {
  const { provider, allowsPasswords } = useSite();
  const [isJoining, setJoining] = useState(false);
  const disconnect = useMutation({
    mutationFn: (id: number) => api.delete(`/account/identities/${id}`),
    onSuccess,
  });
  if (!provider && identities.length === 0) return null;
  return (
    <section className="card padded stack">
      <h2>Connections</h2>
      <ProviderRefusal />
      {disconnect.error && <Notice tone="bad">{disconnect.error.message}</Notice>}
      {identities.length === 0 && <p className="muted">You sign in with your password alone.</p>}
      {identities.map(({ id, kind, label, email }) => (
        <div key={id} className="row">
          <p>
            <strong>{label}</strong>{' '}
            <span className="muted">{kind === 'lti' ? 'through the links in your courses' : email}</span>
          </p>
          {kind === 'oidc' && hasPassword && allowsPasswords && (
            <ConfirmButton
              className="button compact push"
              action="Disconnect"
              question={`Disconnect ${label}?`}
              consequence="You will need your password to sign in."
              onConfirm={() => disconnect.mutate(id)}
            />
          )}
        </div>
      ))}
      <div className="row">
        {provider && !identities.some(({ kind }) => kind === 'oidc') && (
          <ConnectButton provider={provider} hasPassword={hasPassword} />
        )}
        <button type="button" className="button" onClick={() => setJoining(true)}>
          Join another account
        </button>
      </div>
      {isJoining && <JoinDialog onClose={() => setJoining(false)} />}
    </section>
  );
}

export function EmailAddress({ email }: { email: string | null }) {
  const change = useMutation({ mutationFn: (values: Values) => api.put('/account/email', values) });
  const remove = useMutation({ mutationFn: () => api.delete('/account/email'), onSuccess });
  return (
    <section className="card padded stack">
      <h2>Email address</h2>
      <p className="muted">
        {email
          ? `If you lose your password, a link can be sent to ${email}.`
          : 'With a confirmed address, you can replace a lost password yourself.'}
      </p>
      {change.isSuccess && (
        <Notice tone="good">Open the link that is on its way to {change.variables.email}.</Notice>
      )}
      <Form
        error={change.error ?? remove.error}
        fields={['email', 'currentPassword']}
        onSubmit={(values, form) => change.mutate(values, { onSuccess: () => form.reset() })}
      >
        <div className="columns">
          <Field
            label={email ? 'New address' : 'Address'}
            name="email"
            type="email"
            autoComplete="email"
            required
          />
          <CurrentPasswordField label="Your password" />
        </div>
        <div className="row">
          <button type="submit" className="button" disabled={change.isPending}>
            Send a link
          </button>
          {email && (
            <button type="button" className="button danger" onClick={() => remove.mutate()}>
              Remove my address
            </button>
          )}
        </div>
      </Form>
    </section>
  );
}
