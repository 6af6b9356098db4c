import './classes.css';
import { Link, NavLink, Outlet } from 'react-router';
import type { ClassSummary } from '../../server/api-types.ts';
import { useClassQuery } from '../api/class-query.ts';
import { api } from '../api/request.ts';
import { Field } from '../ui/form.tsx';
import { counted } from '../ui/format.ts';
import { Page } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { ClassMenu } from './class-menu.tsx';
import { FormDialogButton } from './form-dialog-button.tsx';
import { useClassPath } from './queries.ts';

function StaffActions(target: ClassSummary) {
  const { id, name, isArchived } = target;
  return (
    <>
      <FormDialogButton title="Rename" action="Save" send={(values) => api.patch(`/classes/${id}`, values)}>
        <Field label="Name" name="name" defaultValue={name} autoComplete="off" required />
      </FormDialogButton>
      {!isArchived && (
        <Link className="button primary" to={`/contests/new?class=${id}&format=homework`}>
          New assignment
        </Link>
      )}
      <ClassMenu target={target} />
    </>
  );
}

function ClassTabs({ id, isStaff, platform }: ClassSummary) {
  return (
    <nav className="tabs class-tabs" aria-label="Class">
      <NavLink className="tab" to={`/classes/${id}`} end>
        Assignments
      </NavLink>
      {isStaff && (
        <NavLink className="tab" to={`/classes/${id}/students`}>
          Students
        </NavLink>
      )}
      <NavLink className="tab" to={`/classes/${id}/grades`}>
        {isStaff ? 'Gradebook' : 'Your grades'}
      </NavLink>
      {isStaff && (
        <NavLink className="tab" to={`/classes/${id}/staff`}>
          Staff
        </NavLink>
      )}
      {isStaff && platform && (
        <NavLink className="tab" to={`/classes/${id}/course`}>
          {platform}
        </NavLink>
      )}
    </nav>
  );
}

function subtitleOf({ isOwner, owner, studentCount, isArchived }: ClassSummary): string {
  const facts = [
    isArchived && 'Archived',
    !isOwner && `Taught by ${owner}`,
    studentCount !== null && counted(studentCount, 'student'),
  ];
  return facts.filter(Boolean).join(' · ');
}

export function ClassPage() {
  const query = useClassQuery<ClassSummary>(useClassPath());
  const found = query.data;
  return (
    <Page
      title={found?.name ?? 'Class'}
      subtitle={found && subtitleOf(found)}
      actions={found?.canManage && <StaffActions {...found} />}
    >
      <Loaded query={query}>
        {(loaded) => (
          <>
            <ClassTabs {...loaded} />
            <Outlet context={loaded} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
