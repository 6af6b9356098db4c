import { Plug } from 'lucide-react';
import { useState } from 'react';
import type { Platform, PlatformList } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { DataBlock } from '../ui/data-block.tsx';
import { ConfirmButton } from '../ui/dialog.tsx';
import { Field, Form } from '../ui/form.tsx';
import { FormDialog, type Values } from '../ui/form-dialog.tsx';
import { Page } from '../ui/page.tsx';
import { Empty, Loaded, Notice } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { AddressWarning } from './address-warning.tsx';
import { listIn, useSettings, useSettingsChange } from './settings-query.ts';

const PATH = '/admin/lti-platforms';
const FIELDS = ['name', 'issuer', 'clientId', 'deploymentIds', 'authorizationUrl', 'tokenUrl', 'keySetUrl'];

function PlatformDialog({ platform, onClose }: { platform?: Platform | undefined; onClose(): void }) {
  const save = useSettingsChange((values: Values) => {
    const body = { ...values, deploymentIds: listIn(values.deploymentIds) };
    return platform ? api.put(`${PATH}/${platform.id}`, body) : api.post(PATH, body);
  });
  const isKnown = platform !== undefined;
  return (
    <FormDialog
      title={platform?.name ?? 'Add a platform'}
      action="Save"
      fields={FIELDS}
      change={save}
      onClose={onClose}
    >
      <Field label="Name" name="name" defaultValue={platform?.name} autoComplete="off" required />
      <Field
        label="Issuer"
        name="issuer"
        defaultValue={platform?.issuer}
        help="Moodle calls it the platform ID."
        readOnly={isKnown}
        required
      />
      <Field
        label="Client ID"
        name="clientId"
        defaultValue={platform?.clientId}
        readOnly={isKnown}
        autoComplete="off"
        required
      />
      <Field
        label="Deployment IDs"
        name="deploymentIds"
        defaultValue={platform?.deploymentIds.join(', ')}
        help={`With commas between.${isKnown ? ' None allows any.' : ''}`}
        required={!isKnown}
      />
      <Field
        label="Authorization address"
        name="authorizationUrl"
        defaultValue={platform?.authorizationUrl}
        required
      />
      <Field label="Token address" name="tokenUrl" defaultValue={platform?.tokenUrl} required />
      <Field label="Key set address" name="keySetUrl" defaultValue={platform?.keySetUrl} required />
    </FormDialog>
  );
}

function PlatformTable({ platforms, onEdit }: { platforms: Platform[]; onEdit(platform: Platform): void }) {
  const remove = useSettingsChange((id: number) => api.delete(`${PATH}/${id}`));
  if (platforms.length === 0) return <Empty icon={Plug} title="No platform is connected" />;
  const actions = (platform: Platform) => (
    <div className="row row-actions">
      <button type="button" className="button compact" onClick={() => onEdit(platform)}>
        Edit
      </button>
      <ConfirmButton
        className="button compact danger"
        action="Remove"
        question={`Remove ${platform.name}?`}
        consequence="Its links stop working, and no more grades go to it. Classes keep their students and grades."
        onConfirm={() => remove.mutate(platform.id)}
      />
    </div>
  );
  const columns: Column<Platform>[] = [
    {
      title: 'Platform',
      cell: ({ name, issuer, clientId }) => (
        <div className="audit-entry">
          {name}
          <p className="small muted">
            {issuer}, client {clientId}
          </p>
        </div>
      ),
    },
    { title: 'Classes', className: 'number wide-only', cell: ({ courseCount }) => courseCount },
    { title: 'Actions', hideTitle: true, cell: actions },
  ];
  return (
    <>
      {remove.error && <Notice tone="bad">{remove.error.message}</Notice>}
      <Table label="Platforms" rows={platforms} columns={columns} keyOf={({ id }) => id} />
    </>
  );
}

function RegistrationLink() {
  const create = useSettingsChange((values: Values) =>
    api.post<{ url: string }>('/admin/lti-registration-link', values),
  );
  return (
    <section className="card padded stack">
      <div>
        <h2>Connect by a link</h2>
        <p className="muted">
          The platform's administrator pastes it under dynamic registration. It works once, within a week.
          Give it only to them: a platform can sign people in, and make them instructors.
        </p>
      </div>
      <Form error={create.error} fields={['name']} onSubmit={(values) => create.mutate(values)}>
        <Field
          label="What people call the platform"
          name="name"
          placeholder="Moodle"
          autoComplete="off"
          required
        />
        <div>
          <button type="submit" className="button primary" disabled={create.isPending}>
            Create a link
          </button>
        </div>
      </Form>
      {create.data && <DataBlock title="Registration link, shown only once" text={create.data.url} />}
    </section>
  );
}

export function PlatformsPage() {
  const list = useSettings<PlatformList>(PATH);
  const [edited, setEdited] = useState<Platform | 'new'>();
  return (
    <Page title="Platforms" subtitle="Canvas, Moodle and other learning platforms, through LTI 1.3">
      <Loaded query={list}>
        {({ items, tool }) => (
          <>
            <AddressWarning url={tool.loginUrl} />
            <div className="card">
              <PlatformTable platforms={items} onEdit={setEdited} />
            </div>
            <RegistrationLink />
            <section className="card padded stack">
              <div>
                <h2>Connect by hand</h2>
                <p className="muted">Enter these in the platform, and then what it gives you here.</p>
              </div>
              <div className="columns">
                <DataBlock title="Login address" text={tool.loginUrl} />
                <DataBlock title="Launch and redirect address" text={tool.launchUrl} />
              </div>
              <div className="columns">
                <DataBlock title="Key set address" text={tool.keySetUrl} />
                <DataBlock title="Custom parameters" text={tool.customParameters} />
              </div>
              <div>
                <button type="button" className="button" onClick={() => setEdited('new')}>
                  Add a platform
                </button>
              </div>
            </section>
          </>
        )}
      </Loaded>
      {edited && (
        <PlatformDialog
          platform={edited === 'new' ? undefined : edited}
          onClose={() => setEdited(undefined)}
        />
      )}
    </Page>
  );
}
