import { useNavigate } from 'react-router';
import { api } from '../api/request.ts';
import { Field } from '../ui/form.tsx';
import { FormDialog, type Values } from '../ui/form-dialog.tsx';
import { useContestChange } from './queries.ts';

export function JoinByCodeDialog({ onClose }: { onClose(): void }) {
  const navigate = useNavigate();
  const joining = useContestChange(async (values: Values) => {
    const { id } = await api.post<{ id: number }>('/contests/join', values);
    await navigate(`/contests/${id}`);
  });
  return (
    <FormDialog
      title="Join with a code"
      action="Join"
      fields={['code', 'teamName']}
      change={joining}
      onClose={onClose}
    >
      <Field label="Code" name="code" help="A contest's code, or your team's." autoComplete="off" required />
      <Field label="Team name" name="teamName" help="Only if you are starting a team." autoComplete="off" />
    </FormDialog>
  );
}

export function StartTeamDialog({ contestId, onClose }: { contestId: number; onClose(): void }) {
  const joining = useContestChange((values: Values) => api.post(`/contests/${contestId}/join`, values));
  return (
    <FormDialog
      title="Start a team"
      action="Start the team"
      fields={['teamName']}
      change={joining}
      onClose={onClose}
    >
      <Field
        label="Team name"
        name="teamName"
        help="You get a code for your teammates."
        autoComplete="off"
        required
      />
    </FormDialog>
  );
}
