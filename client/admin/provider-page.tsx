import type { ProviderPage as PageData, ProviderView, Trial } from '../../server/api-types.ts';
import { useDeparture } from '../accounts/provider.tsx';
import { api } from '../api/request.ts';
import { DataBlock } from '../ui/data-block.tsx';
import { ConfirmButton } from '../ui/dialog.tsx';
import { Facts } from '../ui/facts.tsx';
import { CheckField, Field, Form } from '../ui/form.tsx';
import type { Values } from '../ui/form-dialog.tsx';
import { Page } from '../ui/page.tsx';
import { Loaded, Notice, Spinner } from '../ui/states.tsx';
import { AddressWarning } from './address-warning.tsx';
import { listIn, useSettings, useSettingsChange } from './settings-query.ts';

const PATH = '/admin/oidc';
const FIELDS = [
  'name',
  'issuer',
  'clientId',
  'clientSecret',
  'tenant',
  'roleClaim',
  'instructorValues',
  'extraScopes',
];

function readForm(values: Values) {
  return {
    ...values,
    domains: listIn(values.domains),
    // A group's name may have spaces, and an LDAP name commas.
    instructorValues: listIn(values.instructorValues, /;/),
    isEnabled: 'isEnabled' in values,
    allowsPasswords: !('passwordsOff' in values),
  };
}

function ProviderFields({ settings }: { settings: ProviderView | null }) {
  return (
    <>
      <div className="columns">
        <Field
          label="Name"
          name="name"
          defaultValue={settings?.name}
          placeholder="University account"
          help="For the button: Sign in with …"
          required
        />
        <Field
          label="Issuer"
          name="issuer"
          defaultValue={settings?.issuer}
          placeholder="https://login.example.edu"
          help="The provider's address."
          required
        />
      </div>
      <div className="columns">
        <Field
          label="Client ID"
          name="clientId"
          defaultValue={settings?.clientId}
          autoComplete="off"
          required
        />
        <Field
          label="Client secret"
          name="clientSecret"
          type="password"
          autoComplete="new-password"
          help={settings ? 'Stored, and never shown. Leave it empty to keep it.' : undefined}
          required={!settings}
        />
      </div>
      <h2>Who gets in</h2>
      <p className="muted">
        Everyone whom the provider knows gets an account, whoever may sign up, unless you limit it here.
      </p>
      <div className="columns">
        <Field
          label="Domains"
          name="domains"
          defaultValue={settings?.domains.join(', ')}
          help="Of an address that the provider has confirmed."
        />
        <Field
          label="Tenant"
          name="tenant"
          defaultValue={settings?.tenant}
          help="Microsoft Entra ID's directory ID."
        />
      </div>
      <div className="columns">
        <Field
          label="Role claim"
          name="roleClaim"
          defaultValue={settings?.roleClaim}
          help="Such as roles or groups."
        />
        <Field
          label="Instructor values"
          name="instructorValues"
          defaultValue={settings?.instructorValues.join('; ')}
          help="Any of these makes an instructor. Put ; between."
        />
        <Field
          label="More scopes"
          name="extraScopes"
          defaultValue={settings?.extraScopes}
          help="If that claim needs one."
        />
      </div>
      <CheckField
        label="Offer it on the sign-in page"
        name="isEnabled"
        defaultChecked={settings?.isEnabled}
        help="Try a sign-in first."
      />
      <CheckField
        label="Turn passwords off"
        name="passwordsOff"
        defaultChecked={settings?.allowsPasswords === false}
        help="For all but admins, so also for a contest's team accounts. An old password can still connect its account."
      />
    </>
  );
}

function TrialReport({ trial }: { trial: Trial }) {
  const { refusal, subject, name, email, isEmailConfirmed, isInstructor, roleValues, claimNames } = trial;
  const role = isInstructor ? 'an instructor' : 'a user';
  return (
    <>
      <Notice tone={refusal ? 'bad' : 'good'}>
        {refusal ? `${refusal}.` : `It works. This person would get in, as ${role}.`}
      </Notice>
      {subject && (
        <Facts
          facts={[
            ['Subject', subject],
            ['Name', name || '–'],
            ['Address', email ? `${email} (${isEmailConfirmed ? 'confirmed' : 'not confirmed'})` : '–'],
            ['Role claim', roleValues.join('; ') || '–'],
            ['All claims', claimNames.join(', ')],
          ]}
        />
      )}
    </>
  );
}

function TrialSection({ trial }: Pick<PageData, 'trial'>) {
  const start = useDeparture(`${PATH}/trial`);
  return (
    <section className="card padded stack audit-entry">
      <div className="row">
        <div>
          <h2>Test</h2>
          <p className="muted">Sign in there as anyone, and see what would happen. Nothing changes here.</p>
        </div>
        <button
          type="button"
          className="button push"
          disabled={start.isPending}
          onClick={() => start.mutate(undefined)}
        >
          Try a sign-in
        </button>
      </div>
      {start.error && <Notice tone="bad">{start.error.message}</Notice>}
      {trial && <TrialReport trial={trial} />}
    </section>
  );
}

function ProviderForm({ settings, redirectUri }: PageData) {
  const save = useSettingsChange((values: Values) => api.put(PATH, readForm(values)));
  const remove = useSettingsChange(() => api.delete(PATH));
  return (
    <section className="card padded stack">
      <h2>Provider</h2>
      <AddressWarning url={redirectUri} />
      <DataBlock title="The redirect address, for a web application at the provider" text={redirectUri} />
      <Form
        key={Number(remove.isSuccess)}
        guarded
        error={save.error ?? remove.error}
        fields={FIELDS}
        onEdit={save.reset}
        onSubmit={(values) => save.mutate(values)}
      >
        <ProviderFields settings={settings} />
        <div className="row">
          <button type="submit" className="button primary" disabled={save.isPending}>
            {save.isPending && <Spinner />} Check and save
          </button>
          {settings && (
            <ConfirmButton
              className="button danger push"
              action="Remove"
              question={`Remove ${settings.name}?`}
              consequence="Passwords come back on. People who have none cannot sign in until you set the same provider up again."
              onConfirm={() => remove.mutate()}
            />
          )}
        </div>
        {save.isSuccess && <Notice tone="good">Saved.</Notice>}
      </Form>
    </section>
  );
}

export function ProviderPage() {
  const page = useSettings<PageData>(PATH);
  return (
    <Page
      title="Single sign-on"
      subtitle="Through an OpenID Connect provider, such as Entra ID, Google or Keycloak"
    >
      <Loaded query={page}>
        {(data) => (
          <>
            {data.settings && <TrialSection trial={data.trial} />}
            <ProviderForm {...data} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
