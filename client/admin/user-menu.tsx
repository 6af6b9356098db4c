import { useMutation } from '@tanstack/react-query';
import { Download, Ellipsis, EyeOff, LogIn, Pencil, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'react-router';
import type { AccountAccess, ManagedUser } from '../../server/api-types.ts';
import { api, withQuery } from '../api/request.ts';
import { ConfirmButton, Dialog, DialogButtons } from '../ui/dialog.tsx';
import { Field } from '../ui/form.tsx';
import { FormDialog, type Values } from '../ui/form-dialog.tsx';
import { Menu } from '../ui/menu.tsx';
import { Loaded, Notice } from '../ui/states.tsx';
import { useSettings, useSettingsChange } from './settings-query.ts';

interface Props {
  user: ManagedUser;
  onClose(): void;
}

function RenameDialog({ user: { id, username }, onClose }: Props) {
  const rename = useMutation({ mutationFn: (values: Values) => api.patch(`/admin/users/${id}`, values) });
  return (
    <FormDialog
      title={`Rename ${username}`}
      action="Rename"
      fields={['username']}
      change={rename}
      onClose={onClose}
    >
      <Field
        label="New username"
        name="username"
        defaultValue={username}
        autoComplete="off"
        help="Scoreboards follow. They stay signed in."
        required
      />
    </FormDialog>
  );
}

function AccessDialog({ user: { id, username }, onClose }: Props) {
  const access = useSettings<AccountAccess>(`/admin/users/${id}/access`);
  const disconnect = useSettingsChange((identityId: number) =>
    api.delete(`/admin/users/${id}/identities/${identityId}`),
  );
  return (
    <Dialog title={`How ${username} signs in`} onClose={onClose}>
      {disconnect.error && <Notice tone="bad">{disconnect.error.message}</Notice>}
      <Loaded query={access}>
        {({ hasPassword, email, identities }) => (
          <>
            <p>
              {hasPassword ? 'Has a password' : 'Has no password'}, and{' '}
              {email ? `has confirmed ${email}` : 'no confirmed address'}.
            </p>
            {identities.map((identity) => (
              <div key={identity.id} className="row">
                <strong>{identity.label}</strong> <span className="muted">{identity.email}</span>
                <ConfirmButton
                  className="button compact danger push"
                  action="Disconnect"
                  question={`Disconnect ${username} from ${identity.label}?`}
                  consequence="The account is signed out everywhere. Whoever comes that way next is taken for someone new."
                  onConfirm={() => disconnect.mutate(identity.id)}
                />
              </div>
            ))}
          </>
        )}
      </Loaded>
      <DialogButtons onCancel={onClose}>
        <Link className="button" to={withQuery('/manage/sign-ins', { username })}>
          Their sign-ins
        </Link>
      </DialogButtons>
    </Dialog>
  );
}

function ErasureNote({ username }: ManagedUser) {
  return (
    <>
      <p className="muted">
        Someone who is still in a platform's course gets a new, empty account, so take them out there first.
      </p>
      <Field
        label="To confirm, type the username"
        name="typed"
        pattern={username.replaceAll('.', '\\.')}
        autoComplete="off"
        required
      />
    </>
  );
}

function AnonymiseDialog({ user, onClose }: Props) {
  const change = useMutation({ mutationFn: (_: Values) => api.post(`/admin/users/${user.id}/anonymise`) });
  return (
    <FormDialog
      title={`Anonymise ${user.username}?`}
      action="Anonymise for good"
      fields={[]}
      change={change}
      onClose={onClose}
    >
      <p>
        Their name, addresses, student ID, drafts and ways in go. Their submissions, comments and grades stay
        under a number, with any name that they wrote into them.
      </p>
      <ErasureNote {...user} />
    </FormDialog>
  );
}

function DeleteDialog({ user, onClose }: Props) {
  const change = useMutation({ mutationFn: (_: Values) => api.delete(`/admin/users/${user.id}`) });
  return (
    <FormDialog
      title={`Delete ${user.username}?`}
      action="Delete for good"
      fields={[]}
      change={change}
      onClose={onClose}
    >
      <p>
        Their name, code, questions and practice go, and they leave every gradebook. Scoreboards keep their
        results under a number. Their classes, contests and problems pass to the admins.
      </p>
      <ErasureNote {...user} />
    </FormDialog>
  );
}

const DIALOGS = {
  rename: RenameDialog,
  access: AccessDialog,
  anonymise: AnonymiseDialog,
  delete: DeleteDialog,
};

export function UserMenu({
  user,
  isSelf,
  onChanged,
}: {
  user: ManagedUser;
  isSelf: boolean;
  onChanged(): unknown;
}) {
  const [open, setOpen] = useState<keyof typeof DIALOGS>();
  const OpenDialog = open && DIALOGS[open];
  const item = (dialog: keyof typeof DIALOGS, Icon: typeof Pencil, text: string) => (
    <button type="button" className="menu-item" onClick={() => setOpen(dialog)}>
      <Icon /> {text}
    </button>
  );
  const close = () => {
    setOpen(undefined);
    onChanged();
  };
  return (
    <>
      <Menu label={`More for ${user.username}`} className="button compact icon" button={<Ellipsis />}>
        {!user.isAnonymised && item('rename', Pencil, 'Rename')}
        {!user.isAnonymised && item('access', LogIn, 'Ways to sign in')}
        <a className="menu-item" href={`/api/admin/users/${user.id}/export.zip`} download>
          <Download /> Download their data
        </a>
        {!isSelf && !user.isAnonymised && item('anonymise', EyeOff, 'Anonymise')}
        {!isSelf && item('delete', Trash2, 'Delete')}
      </Menu>
      {OpenDialog && <OpenDialog user={user} onClose={close} />}
    </>
  );
}
