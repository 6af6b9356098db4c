import { Archive, ArchiveRestore, Copy, Ellipsis, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import type { ClassSummary } from '../../server/api-types.ts';
import { useSession } from '../accounts/session.ts';
import { api } from '../api/request.ts';
import { FormDialog, type Values } from '../ui/form-dialog.tsx';
import { Menu } from '../ui/menu.tsx';
import { CopyFields, readCopyFields } from './copy-fields.tsx';
import { useClassChange } from './queries.ts';

interface Props {
  target: ClassSummary;
  onClose(): void;
}

function CopyDialog({ target, onClose }: Props) {
  const navigate = useNavigate();
  const copying = useClassChange((values: Values) =>
    api.post<ClassSummary>(`/classes/${target.id}/copy`, readCopyFields(values)),
  );
  return (
    <FormDialog
      title="Copy for a new term"
      action="Copy"
      fields={['name']}
      change={copying}
      onClose={onClose}
      onDone={({ id }) => navigate(`/classes/${id}`)}
    >
      <CopyFields classId={target.id} name={target.name} />
    </FormDialog>
  );
}

function ArchiveDialog({ target: { id, name, isArchived }, onClose }: Props) {
  const path = `/classes/${id}/archive`;
  const change = useClassChange((_: Values) => (isArchived ? api.delete(path) : api.post(path)));
  const action = isArchived ? 'Restore' : 'Archive';
  return (
    <FormDialog title={`${action} ${name}?`} action={action} fields={[]} change={change} onClose={onClose}>
      <p className="muted">
        An archived class takes no new students or assignments, and leaves the students' list of what is due.
        Its grades and feedback can still be read.
      </p>
    </FormDialog>
  );
}

function DeleteDialog({ target: { id, name }, onClose }: Props) {
  const navigate = useNavigate();
  const deleting = useClassChange(async (_: Values) => {
    await api.delete(`/classes/${id}`);
    await navigate('/classes');
  });
  return (
    <FormDialog
      title={`Delete ${name}?`}
      action="Delete for good"
      fields={[]}
      change={deleting}
      onClose={onClose}
    >
      <p className="muted">
        Its roster, assignments and grades go, and cannot be brought back. Students keep their accounts and
        their own submissions. You may want the{' '}
        <a href={`/api/classes/${id}/gradebook.csv`} download>
          grades
        </a>{' '}
        and the{' '}
        <a href={`/api/classes/${id}/sources.zip`} download>
          sources
        </a>{' '}
        first.
      </p>
    </FormDialog>
  );
}

const DIALOGS = { copy: CopyDialog, archive: ArchiveDialog, delete: DeleteDialog };

/** What is done with a class once a term. */
export function ClassMenu({ target }: { target: ClassSummary }) {
  const [open, setOpen] = useState<keyof typeof DIALOGS>();
  const isAdmin = useSession().data?.role === 'admin';
  const OpenDialog = open && DIALOGS[open];
  return (
    <>
      <Menu label="Copy, archive or delete" className="button icon" button={<Ellipsis />}>
        <button type="button" className="menu-item" onClick={() => setOpen('copy')}>
          <Copy /> Copy for a new term
        </button>
        <button type="button" className="menu-item" onClick={() => setOpen('archive')}>
          {target.isArchived ? <ArchiveRestore /> : <Archive />} {target.isArchived ? 'Restore' : 'Archive'}
        </button>
        {(target.isOwner || isAdmin) && (
          <button type="button" className="menu-item" onClick={() => setOpen('delete')}>
            <Trash2 /> Delete
          </button>
        )}
      </Menu>
      {OpenDialog && <OpenDialog target={target} onClose={() => setOpen(undefined)} />}
    </>
  );
}
