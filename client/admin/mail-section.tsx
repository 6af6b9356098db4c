import type { MailView } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { ConfirmButton } from '../ui/dialog.tsx';
import { Field, Form, type Options, SelectField } from '../ui/form.tsx';
import type { Values } from '../ui/form-dialog.tsx';
import { Loaded, Notice, Spinner } from '../ui/states.tsx';
import { useSettings, useSettingsChange } from './settings-query.ts';

const PATH = '/admin/mail';
const FIELDS = ['host', 'port', 'security', 'username', 'password', 'from', 'siteUrl', 'testTo'];
const SECURITY: Options = [
  ['starttls', 'STARTTLS, usually on 587'],
  ['tls', 'TLS, usually on 465'],
  ['none', 'None'],
];

function MailFields({ settings }: { settings: MailView | null }) {
  return (
    <>
      <div className="columns">
        <Field
          label="SMTP server"
          name="host"
          defaultValue={settings?.host}
          placeholder="smtp.example.edu"
          required
        />
        <Field label="Port" name="port" type="number" defaultValue={settings?.port ?? 587} required />
        <SelectField
          label="Encryption"
          name="security"
          options={SECURITY}
          defaultValue={settings?.security}
        />
      </div>
      <div className="columns">
        <Field
          label="SMTP user"
          name="username"
          defaultValue={settings?.username}
          autoComplete="off"
          help="Empty if the server asks for none."
        />
        <Field
          label="SMTP password"
          name="password"
          type="password"
          autoComplete="new-password"
          help={settings?.username ? 'Stored, and never shown. Leave it empty to keep it.' : undefined}
        />
      </div>
      <div className="columns">
        <Field
          label="Sender"
          name="from"
          type="email"
          defaultValue={settings?.from}
          placeholder="judge@example.edu"
          required
        />
        <Field
          label="This site's address"
          name="siteUrl"
          defaultValue={settings?.siteUrl ?? location.origin}
          help="Links in mail start with it."
          required
        />
        <Field
          label="Send a test to"
          name="testTo"
          type="email"
          autoComplete="email"
          help="If it fails, nothing is saved."
          required={!settings}
        />
      </div>
    </>
  );
}

export function MailSection() {
  const mail = useSettings<{ settings: MailView | null }>(PATH);
  const save = useSettingsChange(({ port, testTo, ...values }: Values) =>
    api.put(PATH, { ...values, port: Number(port), testTo: testTo || undefined }),
  );
  const remove = useSettingsChange(() => api.delete(PATH));
  return (
    <section className="card padded stack">
      <div>
        <h2>Mail</h2>
        <p className="muted">
          Optional. With it, people can replace a lost password themselves, and staff can send invitations.
        </p>
      </div>
      <Loaded query={mail}>
        {({ settings }) => (
          <Form
            key={Number(remove.isSuccess)}
            error={save.error ?? remove.error}
            fields={FIELDS}
            onEdit={save.reset}
            onSubmit={(values) => save.mutate(values)}
          >
            <MailFields settings={settings} />
            <div className="row">
              <button type="submit" className="button" disabled={save.isPending}>
                {save.isPending && <Spinner />} Set up mail
              </button>
              {settings && (
                <ConfirmButton
                  className="button danger push"
                  action="Turn mail off"
                  question="Turn mail off?"
                  consequence="Its settings are forgotten. Confirmed addresses stay."
                  onConfirm={() => remove.mutate()}
                />
              )}
            </div>
            {save.isSuccess && (
              <Notice tone="good">
                Mail is set up{save.variables.testTo && `, and a test has gone to ${save.variables.testTo}`}.
              </Notice>
            )}
          </Form>
        )}
      </Loaded>
    </section>
  );
}
