import { useMutation } from '@tanstack/react-query';
import { SearchX, UserPlus } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'react-router';
import type { IssuedPassword, ManagedUser } from '../../server/api-types.ts';
import { useSession } from '../accounts/session.ts';
import { api } from '../api/request.ts';
import { usePages } from '../api/use-pages.ts';
import { DataBlock } from '../ui/data-block.tsx';
import { ConfirmButton, Dialog, DialogButtons } from '../ui/dialog.tsx';
import { Filter } from '../ui/filter.tsx';
import { Field, Form, OptionList, type Options, SelectField } from '../ui/form.tsx';
import { capitalise, formatDate } from '../ui/format.ts';
import { Page } from '../ui/page.tsx';
import { PagedTable } from '../ui/paged-table.tsx';
import { SearchBox } from '../ui/search-box.tsx';
import { Empty, Notice } from '../ui/states.tsx';
import type { Column } from '../ui/table.tsx';
import { useSearchParam } from '../ui/use-search-param.ts';
import { UserMenu } from './user-menu.tsx';

const ROLES: Options = ['user', 'instructor', 'admin'].map((role) => [role, capitalise(role)]);

function NewUserDialog({ onClose, onCreated }: { onClose(): void; onCreated(issued: IssuedPassword): void }) {
  const create = useMutation({
    mutationFn: (values: Record<string, string>) => api.post<IssuedPassword>('/admin/users', values),
    onSuccess: onCreated,
  });
  return (
    <Dialog title="New account" onClose={onClose}>
      <Form error={create.error} fields={['username']} onSubmit={(values) => create.mutate(values)}>
        <Field label="Username" name="username" autoComplete="off" required />
        <SelectField label="Role" name="role" options={ROLES} />
        <DialogButtons onCancel={onClose}>
          <button type="submit" className="button primary" disabled={create.isPending}>
            Create
          </button>
        </DialogButtons>
      </Form>
    </Dialog>
  );
}

function useColumns(onChanged: () => unknown, onIssued: (issued: IssuedPassword) => void) {
  const ownId = useSession().data?.id;
  const change = useMutation({
    mutationFn: ({ id, ...values }: { id: number; role?: string; disabled?: boolean }) =>
      api.patch(`/admin/users/${id}`, values),
    onSettled: onChanged,
  });
  const reset = useMutation({
    mutationFn: (id: number) => api.post<IssuedPassword>(`/admin/users/${id}/password`),
    onSuccess: onIssued,
  });
  const actions = ({ id, username, disabled }: ManagedUser) => (
    <>
      <ConfirmButton
        className="button compact"
        action="Reset password"
        question={`Reset the password of ${username}?`}
        consequence="They are signed out everywhere, and you get a new password to pass on. Their connections to single sign-on or a platform stay."
        onConfirm={() => reset.mutate(id)}
      />
      <button
        type="button"
        className={disabled ? 'button compact' : 'button compact danger'}
        onClick={() => change.mutate({ id, disabled: !disabled })}
      >
        {disabled ? 'Enable' : 'Disable'}
      </button>
    </>
  );
  const columns: Column<ManagedUser>[] = [
    {
      title: 'User',
      cell: ({ username, disabled, isAnonymised }) => (
        <div className="row">
          <Link className="plain-link" to={`/users/${username}`}>
            {username}
          </Link>
          {disabled && <span className="tag">{isAnonymised ? 'anonymised' : 'disabled'}</span>}
        </div>
      ),
    },
    {
      title: 'Role',
      cell: ({ id, username, role, isAnonymised }) => (
        <select
          className="input"
          aria-label={`Role of ${username}`}
          value={role}
          disabled={id === ownId || isAnonymised}
          onChange={({ target }) => change.mutate({ id, role: target.value })}
        >
          <OptionList options={ROLES} />
        </select>
      ),
    },
    { title: 'Joined', className: 'muted wide-only', cell: ({ createdAt }) => formatDate(createdAt) },
    {
      title: 'Actions',
      hideTitle: true,
      cell: (user) => (
        <div className="row row-actions">
          {user.id !== ownId && !user.isAnonymised && actions(user)}
          <UserMenu user={user} isSelf={user.id === ownId} onChanged={onChanged} />
        </div>
      ),
    },
  ];
  return { columns, error: change.error ?? reset.error };
}

export function UsersPage() {
  const users = usePages<ManagedUser>('users', '/admin/users', {
    search: useSearchParam('search')[0],
    role: useSearchParam('role')[0],
  });
  const [dialog, setDialog] = useState<'new' | IssuedPassword>();
  const { columns, error } = useColumns(() => users.refetch(), setDialog);
  const close = () => {
    setDialog(undefined);
    users.refetch();
  };
  const newUser = (
    <button type="button" className="button primary" onClick={() => setDialog('new')}>
      <UserPlus /> New account
    </button>
  );
  return (
    <Page title="Users" actions={newUser}>
      <search className="row">
        <SearchBox name="search" label="Search the users" placeholder="Search by username" />
        <Filter name="role" label="Role" any="Any role" options={ROLES} />
      </search>
      {error && <Notice tone="bad">{error.message}</Notice>}
      <PagedTable
        label="Users"
        pages={users}
        columns={columns}
        empty={<Empty icon={SearchX} title="No user matches" />}
      />
      {dialog === 'new' && <NewUserDialog onClose={close} onCreated={setDialog} />}
      {typeof dialog === 'object' && (
        <Dialog title={`The password of ${dialog.username}`} onClose={close}>
          <p className="muted">Pass it on now. It will not be shown again.</p>
          <DataBlock title="Password" text={dialog.password} />
          <DialogButtons onCancel={close} />
        </Dialog>
      )}
    </Page>
  );
}
