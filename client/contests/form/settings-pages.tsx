import { useMutation, useQuery } from '@tanstack/react-query';
import { Lock } from 'lucide-react';
import { useNavigate } from 'react-router';
import type { ContestDetail, ContestForm } from '../../../server/api-types.ts';
import { useSession } from '../../accounts/session.ts';
import { api } from '../../api/request.ts';
import { ConfirmButton } from '../../ui/dialog.tsx';
import { Page } from '../../ui/page.tsx';
import { Empty, Loaded, Notice } from '../../ui/states.tsx';
import { useSearchParam } from '../../ui/use-search-param.ts';
import { nounOf, refresh, useContest } from '../queries.ts';
import { SettingsForm } from './settings-form.tsx';
import { blankForm, clonedForm } from './values.ts';

/** Never from the cache: a form that began with old settings would undo an extension. */
function useSettings(id: number) {
  return useQuery({
    queryKey: ['contest-settings', id],
    queryFn: () => api.get<ContestForm>(`/contests/${id}/settings`),
    gcTime: 0,
  });
}

const create = (form: ContestForm) => api.post<ContestDetail>('/contests', form);

function CloneForm({ id }: { id: number }) {
  return (
    <Loaded query={useSettings(id)}>
      {(original) => (
        <SettingsForm
          initial={clonedForm(original)}
          action={`Create the ${nounOf({ ...original, isExam: !!original.exam })}`}
          save={create}
        />
      )}
    </Loaded>
  );
}

export function NewContestPage() {
  const role = useSession().data?.role;
  const [format] = useSearchParam('format');
  const cloned = Number(useSearchParam('clone')[0]);
  const classId = Number(useSearchParam('class')[0]) || null;
  const blank = blankForm(format === 'homework' || format === 'ioi' ? format : 'icpc', classId);
  const noun = format === 'homework' ? 'assignment' : 'contest';
  const form = cloned ? (
    <CloneForm id={cloned} />
  ) : (
    <SettingsForm initial={blank} action={`Create the ${noun}`} save={create} />
  );
  return (
    <Page title={`New ${noun}`}>
      {role === 'user' ? <Empty icon={Lock} title="Only instructors and admins may create contests" /> : form}
    </Page>
  );
}

export function SettingsPage() {
  const contest = useContest();
  const { id } = contest;
  const navigate = useNavigate();
  const deleting = useMutation({
    mutationFn: () => api.delete(`/contests/${id}`),
    onSuccess: () =>
      refresh('contests').then(() => navigate(contest.classId ? `/classes/${contest.classId}` : '/contests')),
  });
  return (
    <Loaded query={useSettings(id)}>
      {(initial) => (
        <SettingsForm
          initial={initial}
          contest={contest}
          action="Save the settings"
          save={(form) => api.put(`/contests/${id}/settings`, form)}
        >
          {deleting.error && <Notice tone="bad">{deleting.error.message}</Notice>}
          <ConfirmButton
            className="button danger push"
            action="Delete"
            question={`Delete this ${nounOf(contest)}?`}
            consequence="Only one without submissions can be deleted. Its problems are kept."
            onConfirm={() => deleting.mutate()}
          />
        </SettingsForm>
      )}
    </Loaded>
  );
}
