import './classes.css';
import { GraduationCap } from 'lucide-react';
import { Link, useNavigate } from 'react-router';
import type { ClassSummary } from '../../server/api-types.ts';
import { useSession } from '../accounts/session.ts';
import { useClassQuery } from '../api/class-query.ts';
import { api } from '../api/request.ts';
import { Field } from '../ui/form.tsx';
import { formatDate } from '../ui/format.ts';
import { Page } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { useSearchParam } from '../ui/use-search-param.ts';
import { DueWork, UnreadComments } from './due-work.tsx';
import { FormDialogButton } from './form-dialog-button.tsx';

function Actions({ teaches }: { teaches: boolean }) {
  const navigate = useNavigate();
  const [code] = useSearchParam('code');
  return (
    <>
      <FormDialogButton
        title="Join a class"
        action="Join"
        isPrimary={!teaches}
        startsOpen={code !== ''}
        send={(values) => api.post<ClassSummary>('/classes/join', values)}
        onDone={({ id }) => navigate(`/classes/${id}`, { replace: code !== '' })}
      >
        <Field
          label="Class code"
          name="code"
          defaultValue={code}
          autoComplete="off"
          spellCheck={false}
          required
        />
        <Field
          label="Your full name"
          name="name"
          autoComplete="name"
          help="Other students do not see it."
          required
        />
      </FormDialogButton>
      {teaches && (
        <FormDialogButton
          title="New class"
          action="Create"
          isPrimary
          send={(values) => api.post<ClassSummary>('/classes', values)}
          onDone={({ id }) => navigate(`/classes/${id}/students`)}
        >
          <Field label="Name" name="name" placeholder="Algorithms, autumn term" autoComplete="off" required />
        </FormDialogButton>
      )}
    </>
  );
}

export function ClassListPage() {
  const teaches = useSession().data?.role !== 'user';
  const classes = useClassQuery<{ items: ClassSummary[] }>('/classes');
  const columns: (Column<ClassSummary> | false)[] = [
    {
      title: 'Class',
      cell: ({ id, name }) => (
        <Link className="plain-link" to={`/classes/${id}`}>
          {name}
        </Link>
      ),
    },
    { title: 'Instructor', cell: ({ isOwner, owner }) => (isOwner ? 'You' : owner) },
    teaches && { title: 'Students', className: 'number', cell: ({ studentCount }) => studentCount ?? '–' },
    { title: 'Created', className: 'number wide-only', cell: ({ createdAt }) => formatDate(createdAt) },
  ];
  const { current = [], archived = [] } = Object.groupBy(classes.data?.items ?? [], ({ isArchived }) =>
    isArchived ? 'archived' : 'current',
  );
  const advice = teaches
    ? 'Create a class, then import its roster or hand out its code.'
    : 'If your instructor gave you a code, join with it.';
  return (
    <Page title="Classes" actions={<Actions teaches={teaches} />}>
      <UnreadComments kind="feedback" />
      <UnreadComments kind="question" />
      <DueWork />
      <div className="card">
        <Loaded query={classes}>
          {() =>
            current.length > 0 ? (
              <Table label="Classes" rows={current} columns={columns} keyOf={({ id }) => id} />
            ) : (
              <Empty
                icon={GraduationCap}
                title={archived.length > 0 ? 'No current classes' : 'No classes yet'}
              >
                {advice}
              </Empty>
            )
          }
        </Loaded>
      </div>
      {archived.length > 0 && (
        <section className="card">
          <h2 className="class-toolbar">Archived</h2>
          <Table label="Archived" rows={archived} columns={columns} keyOf={({ id }) => id} />
        </section>
      )}
    </Page>
  );
}
