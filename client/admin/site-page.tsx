import { useMutation, useQuery } from '@tanstack/react-query';
import type { Invitation, Mailing } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { DataBlock } from '../ui/data-block.tsx';
import { CheckField, CodeField, Field, Form, type Options, SelectField } from '../ui/form.tsx';
import { formatDate } from '../ui/format.ts';
import { MailingOutcome } from '../ui/mailing-outcome.tsx';
import { Page } from '../ui/page.tsx';
import { SITE_QUERY } from '../ui/site.ts';
import { Loaded, Notice } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { MailSection } from './mail-section.tsx';
import { listIn } from './settings-query.ts';

const REGISTRATION: Options = [
  ['open', 'Anyone'],
  ['invitation', 'Those with an invitation link'],
  ['closed', 'Nobody: staff create the accounts'],
];

function MailedInvitations({ onSuccess }: { onSuccess(): unknown }) {
  const send = useMutation({
    mutationFn: ({ emails }: Record<string, string>) =>
      api.post<Mailing>('/admin/mailed-invitations', { emails: listIn(emails) }),
    onSuccess,
  });
  return (
    <Form
      error={send.error}
      fields={['emails']}
      onSubmit={(values, form) => send.mutate(values, { onSuccess: () => form.reset() })}
    >
      <CodeField
        label="Invite by mail"
        name="emails"
        rows={3}
        help="One address on each line. Each gets a link for one account, for 14 days."
        required
      />
      <div>
        <button type="submit" className="button" disabled={send.isPending}>
          Send the invitations
        </button>
      </div>
      {send.data && <MailingOutcome {...send.data} />}
    </Form>
  );
}

function Invitations({ needsLink, sendsMail }: { needsLink: boolean; sendsMail: boolean }) {
  const invitations = useQuery({
    queryKey: ['invitations'],
    queryFn: () => api.get<{ items: Invitation[] }>('/admin/invitations'),
  });
  const onSuccess = () => invitations.refetch();
  const create = useMutation({
    mutationFn: ({ note, uses, days }: Record<string, string>) =>
      api.post<{ secret: string }>('/admin/invitations', { note, uses: Number(uses), days: Number(days) }),
    onSuccess,
  });
  const revoke = useMutation({
    mutationFn: (id: number) => api.delete(`/admin/invitations/${id}`),
    onSettled: onSuccess,
  });
  const revokeButton = ({ id }: Invitation) => (
    <button type="button" className="button compact danger" onClick={() => revoke.mutate(id)}>
      Revoke
    </button>
  );
  const columns: Column<Invitation>[] = [
    { title: 'For', cell: ({ note }) => note || '–' },
    { title: 'Uses left', cell: ({ usesLeft }) => usesLeft },
    { title: 'Expires', cell: ({ expiresAt }) => formatDate(expiresAt) },
    { title: 'Revoke', hideTitle: true, className: 'number', cell: revokeButton },
  ];
  const rows = invitations.data?.items ?? [];
  return (
    <section className="card padded stack">
      <h2>Invitations</h2>
      {sendsMail && <MailedInvitations onSuccess={onSuccess} />}
      {needsLink && (
        <Form
          error={create.error ?? invitations.error}
          fields={['note', 'uses', 'days']}
          onSubmit={(values) => create.mutate(values)}
        >
          <div className="columns">
            <Field label="For" name="note" placeholder="The evening class" autoComplete="off" />
            <Field label="Accounts" name="uses" type="number" min={1} defaultValue={1} required />
            <Field label="Days valid" name="days" type="number" min={1} defaultValue={14} required />
          </div>
          <div>
            <button type="submit" className="button" disabled={create.isPending}>
              Create a link
            </button>
          </div>
        </Form>
      )}
      {create.data && (
        <DataBlock
          title="Invitation link, shown only once"
          text={`${location.origin}/sign-up#${create.data.secret}`}
        />
      )}
      {rows.length > 0 && <Table label="Invitations" rows={rows} columns={columns} keyOf={({ id }) => id} />}
    </section>
  );
}

export function SitePage() {
  const site = useQuery(SITE_QUERY);
  const save = useMutation({
    mutationFn: (values: Record<string, string>) =>
      api.put('/admin/site', { ...values, requireSignIn: 'requireSignIn' in values }),
    onSuccess: () => site.refetch(),
  });
  const needsLink = site.data?.registration === 'invitation';
  const canInviteByMail = site.data?.sendsMail === true && site.data.registration !== 'closed';
  return (
    <Page title="Site">
      <section className="card padded stack">
        <Loaded query={site}>
          {({ name, registration, requireSignIn, contact }) => (
            <Form
              guarded
              error={save.error}
              fields={['name', 'contact']}
              onEdit={save.reset}
              onSubmit={(values) => save.mutate(values)}
            >
              <div className="columns">
                <Field
                  label="Name"
                  name="name"
                  defaultValue={name}
                  help="Shown in the header and in titles."
                  required
                />
                <SelectField
                  label="Who may sign up"
                  name="registration"
                  options={REGISTRATION}
                  defaultValue={registration}
                />
              </div>
              <Field
                label="Whom to ask"
                name="contact"
                defaultValue={contact}
                placeholder="the help desk at help@example.edu"
                help="Named on the sign-in page, for a lost password or an account."
              />
              <CheckField
                label="Require sign-in"
                name="requireSignIn"
                defaultChecked={requireSignIn}
                help="Visitors see no problem, contest or profile. To keep strangers out, also limit who may sign up."
              />
              <div>
                <button type="submit" className="button primary" disabled={save.isPending}>
                  Save
                </button>
              </div>
              {save.isSuccess && <Notice tone="good">Saved.</Notice>}
            </Form>
          )}
        </Loaded>
      </section>
      {(needsLink || canInviteByMail) && <Invitations needsLink={needsLink} sendsMail={canInviteByMail} />}
      <MailSection />
    </Page>
  );
}
