import { Users } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'react-router';
import type { CredentialSlip, Mailing, Student } from '../../server/api-types.ts';
import { useSession } from '../accounts/session.ts';
import { useClassQuery } from '../api/class-query.ts';
import { api, withQuery } from '../api/request.ts';
import { ConfirmButton, Dialog, DialogButtons } from '../ui/dialog.tsx';
import { counted } from '../ui/format.ts';
import { MailingOutcome } from '../ui/mailing-outcome.tsx';
import { PeopleFilters, usePeopleFilter } from '../ui/people-filter.tsx';
import { useSite } from '../ui/site.ts';
import { Empty, Loaded, Notice } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { CredentialSlips, PrintButton } from './credential-slips.tsx';
import { JoinCode } from './join-code.tsx';
import { useClassChange, useCurrentClass } from './queries.ts';
import { StudentDialog } from './student-dialog.tsx';

interface Actions {
  onReset(student: Student): void;
  onRemove(student: Student): void;
}

function PasswordHelp({ student: { name, username, resetRefusal } }: { student: Student }) {
  const [isOpen, setOpen] = useState(false);
  const isAdmin = useSession().data?.role === 'admin';
  const close = () => setOpen(false);
  return (
    <>
      <button type="button" className="button compact" onClick={() => setOpen(true)}>
        Lost password?
      </button>
      {isOpen && (
        <Dialog title={`The password of ${name}`} onClose={close}>
          <p>{resetRefusal}, so only an admin can reset it.</p>
          <p className="muted">
            An admin finds <strong>{username}</strong> under Manage, Users, and gives the student a new
            password.
          </p>
          <DialogButtons onCancel={close}>
            {isAdmin ? (
              <Link className="button primary" to={withQuery('/manage/users', { search: username })}>
                Go to Users
              </Link>
            ) : null}
          </DialogButtons>
        </Dialog>
      )}
    </>
  );
}

function StudentActions({ student, onReset, onRemove }: Actions & { student: Student }) {
  const [isEditing, setEditing] = useState(false);
  return (
    <div className="row student-actions">
      <button type="button" className="button compact" onClick={() => setEditing(true)}>
        Edit
      </button>
      {isEditing && <StudentDialog student={student} onClose={() => setEditing(false)} />}
      {student.canResetPassword ? (
        <ConfirmButton
          className="button compact"
          action="Reset password"
          question={`Reset the password of ${student.name}?`}
          consequence="Their slip stops working, and you get a new one to hand to them."
          onConfirm={() => onReset(student)}
        />
      ) : (
        student.hasPassword && <PasswordHelp student={student} />
      )}
      <ConfirmButton
        className="button compact danger"
        action="Remove"
        question={`Remove ${student.name} from the class?`}
        consequence="Their account and submissions stay. To keep them from joining again, renew the join code."
        onConfirm={() => onRemove(student)}
      />
    </div>
  );
}

function StudentTable({ students, ...actions }: Actions & { students: Student[] }) {
  const { id, canManage } = useCurrentClass();
  const rows = students.filter(usePeopleFilter());
  if (students.length === 0) {
    return (
      <Empty icon={Users} title="No students yet">
        Import a roster, or hand out the join code.
      </Empty>
    );
  }
  if (rows.length === 0) return <Empty icon={Users} title="No student matches" />;
  const columns: (Column<Student> | false)[] = [
    {
      title: 'Name',
      className: 'breakable',
      cell: ({ userId, name, username, isOnRoster, isAwaited, timeFactor }) => (
        <>
          <span className="row">
            <Link className="plain-link" to={`/classes/${id}/students/${userId}`}>
              {name}
            </Link>
            {!isOnRoster && <span className="tag">joined by code</span>}
            {isAwaited && <span className="tag">not signed in yet</span>}
            {(timeFactor ?? 1) > 1 && <span className="tag">{timeFactor}× time</span>}
          </span>
          <p className="small muted">{username}</p>
        </>
      ),
    },
    students.some(({ section }) => section) && {
      title: 'Section',
      className: 'wide-only',
      cell: ({ section }) => section,
    },
    { title: 'Student ID', className: 'wide-only', cell: ({ studentId }) => studentId },
    { title: 'Email', className: 'breakable wide-only', cell: ({ email }) => email },
    canManage && {
      title: 'Actions',
      hideTitle: true,
      cell: (student) => <StudentActions student={student} {...actions} />,
    },
  ];
  return <Table label="Students" rows={rows} columns={columns} keyOf={({ userId }) => userId} />;
}

export function StudentsTab() {
  const { id, name, canManage, isArchived } = useCurrentClass();
  const enrols = canManage && !isArchived;
  const path = `/classes/${id}/students`;
  const students = useClassQuery<{ items: Student[] }>(path);
  const remove = useClassChange(({ userId }: Student) => api.delete(`${path}/${userId}`));
  const reset = useClassChange(({ userId }: Student) =>
    api.post<CredentialSlip>(`${path}/${userId}/password`),
  );
  const invite = useClassChange(() => api.post<Mailing>(`/classes/${id}/invitations`));
  const { sendsMail, allowsPasswords } = useSite();
  const invitedCount = students.data?.items.filter(({ canBeInvited }) => canBeInvited).length ?? 0;
  const canInvite = enrols && sendsMail && allowsPasswords && invitedCount > 0;
  const error = remove.error ?? reset.error ?? invite.error;
  return (
    <>
      {enrols && <JoinCode />}
      {error && <Notice tone="bad">{error.message}</Notice>}
      {invite.data && <MailingOutcome {...invite.data} />}
      <div className="card">
        <Loaded query={students}>
          {({ items }) => (
            <>
              <div className="row class-toolbar">
                <PeopleFilters people={items} />
                {enrols && (
                  <Link className="button push" to={`/classes/${id}/roster`}>
                    Import a roster
                  </Link>
                )}
                {canInvite && (
                  <ConfirmButton
                    className="button"
                    action="Invite by mail"
                    question={`Mail ${counted(invitedCount, 'student')} a link?`}
                    consequence="It goes to those who have not used their slip, and lets them choose a password within two weeks."
                    onConfirm={() => invite.mutate()}
                  />
                )}
              </div>
              <StudentTable students={items} onReset={reset.mutate} onRemove={remove.mutate} />
            </>
          )}
        </Loaded>
      </div>
      {reset.data && (
        <Dialog title="New one-time password" onClose={reset.reset}>
          <p className="muted">It is shown only this once.</p>
          <CredentialSlips slips={[reset.data]} heading={name} />
          <div className="row dialog-buttons">
            <PrintButton count={1} />
            <button type="button" className="button" onClick={reset.reset}>
              Close
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
