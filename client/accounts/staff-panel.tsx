import { useMutation, useQuery } from '@tanstack/react-query';
import type { StaffList } from '../../server/api-types.ts';
import { queryClient } from '../api/query-client.ts';
import { api } from '../api/request.ts';
import { ConfirmButton } from '../ui/dialog.tsx';
import { Field, Form, type Options, SelectField } from '../ui/form.tsx';
import { Loaded, Notice } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { useSession } from './session.ts';

interface Props {
  /** Of what has the staff, in the API. */
  path: string;
  noun: 'class' | 'contest' | 'assignment' | 'exam' | 'problem';
  note?: string | undefined;
}

const ROLE_NAMES = { owner: 'Owner', instructor: 'Co-instructor', assistant: 'Assistant' };
const ROLE_OPTIONS: Options = [
  ['assistant', 'Assistant: reads, comments, grades and answers'],
  ['instructor', 'Co-instructor: also changes settings and staff'],
];

/** What the viewer may do anywhere can have changed with it. */
function useStaffChange<Values>(change: (values: Values) => Promise<unknown>) {
  return useMutation({ mutationFn: change, onSuccess: () => queryClient.invalidateQueries() });
}

function AppointForm({ path, noun }: Props) {
  const adding = useStaffChange((values: Record<string, string>) => api.post(`${path}/staff`, values));
  const help =
    noun === 'problem'
      ? 'An instructor of this site. They can edit it and see its hidden tests.'
      : 'Any account can be an assistant.';
  return (
    <section className="card padded">
      <Form
        error={adding.error}
        fields={['username']}
        onSubmit={(values, form) => adding.mutate(values, { onSuccess: () => form.reset() })}
      >
        <div className="columns">
          <Field label="Username" name="username" help={help} autoComplete="off" required />
          {noun !== 'problem' && <SelectField label="Role" name="role" options={ROLE_OPTIONS} />}
        </div>
        <div>
          <button type="submit" className="button primary" disabled={adding.isPending}>
            {noun === 'problem' ? 'Add the co-author' : 'Add to the staff'}
          </button>
        </div>
      </Form>
    </section>
  );
}

function StaffTable({ path, noun, list }: Props & { list: StaffList }) {
  const ownId = useSession().data?.id;
  const removing = useStaffChange((username: string) =>
    api.delete(`${path}/staff/${encodeURIComponent(username)}`),
  );
  const handing = useStaffChange((username: string) => api.put(`${path}/owner`, { username }));
  const columns: Column<StaffList['items'][number]>[] = [
    { title: 'User', cell: ({ username }) => username },
    {
      title: 'Role',
      cell: ({ role }) => (noun === 'problem' && role !== 'owner' ? 'Co-author' : ROLE_NAMES[role]),
    },
    {
      title: 'Actions',
      hideTitle: true,
      className: 'number',
      cell: ({ userId, username, role }) => (
        <div className="row row-actions">
          {list.canHandOver && role === 'instructor' && (
            <ConfirmButton
              className="button compact"
              action="Make the owner"
              question={`Hand the ${noun} over to ${username}?`}
              consequence="The present owner stays on its staff. Only the new owner or an admin can hand it back."
              onConfirm={() => handing.mutate(username)}
            />
          )}
          {role !== 'owner' && (list.canAppoint || userId === ownId) && (
            <ConfirmButton
              className="button compact danger"
              action={userId === ownId ? 'Leave' : 'Remove'}
              question={`Take ${username} off the staff?`}
              consequence="What they have written and graded stays."
              onConfirm={() => removing.mutate(username)}
            />
          )}
        </div>
      ),
    },
  ];
  const error = removing.error ?? handing.error;
  return (
    <>
      {error && <Notice tone="bad">{error.message}</Notice>}
      <div className="card">
        <Table label="Staff" rows={list.items} columns={columns} keyOf={({ userId }) => userId} />
      </div>
    </>
  );
}

/** The staff of a class, a contest or a problem. */
export function StaffPanel(props: Props) {
  const { path, note } = props;
  const query = useQuery({ queryKey: ['staff', path], queryFn: () => api.get<StaffList>(`${path}/staff`) });
  return (
    <Loaded query={query}>
      {(list) => (
        <>
          {note && <p className="muted">{note}</p>}
          <StaffTable {...props} list={list} />
          {list.canAppoint && <AppointForm {...props} />}
        </>
      )}
    </Loaded>
  );
}
