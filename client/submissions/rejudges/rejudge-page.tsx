import { useMutation, useQuery } from '@tanstack/react-query';
import { ArrowRight, Equal } from 'lucide-react';
import { Link, useParams } from 'react-router';
import type { RejudgeDetail, Verdict, VerdictChange } from '../../../server/api-types.ts';
import { queryClient } from '../../api/query-client.ts';
import { api } from '../../api/request.ts';
import { capitalise, counted, formatInstant } from '../../ui/format.ts';
import { Meter } from '../../ui/meter.tsx';
import { Page } from '../../ui/page.tsx';
import { Empty, Loaded, Notice } from '../../ui/states.tsx';
import { type Column, Table } from '../../ui/table.tsx';
import { VerdictLabel } from '../verdict.tsx';

const POLL_MS = 700;

function Outcome({ verdict, score }: { verdict: Verdict | null; score: number | null }) {
  return (
    <div className="row">
      {verdict ? <VerdictLabel verdict={verdict} /> : 'Not judged'}
      {score ? <span className="muted">{counted(score, 'point')}</span> : null}
    </div>
  );
}

const COLUMNS: Column<VerdictChange>[] = [
  {
    title: 'No.',
    cell: ({ submissionId }) => <Link to={`/submissions/${submissionId}`}>{submissionId}</Link>,
  },
  { title: 'User', cell: ({ name, username }) => (name ? `${name} (${username})` : username) },
  { title: 'Problem', className: 'wide-only', cell: ({ problem }) => problem },
  {
    title: 'Change',
    cell: ({ oldVerdict, oldScore, newVerdict, newScore }) => (
      <div className="row">
        <Outcome verdict={oldVerdict} score={oldScore} />
        <ArrowRight className="muted" role="img" aria-label="to" />
        <Outcome verdict={newVerdict} score={newScore} />
      </div>
    ),
  },
];

function summarise({ status, judged, total, changeCount }: RejudgeDetail): string {
  const verdicts = counted(changeCount, 'verdict');
  return {
    judging: `Judged ${judged} of ${counted(total, 'submission')}. So far, ${verdicts} would change.`,
    ready: `Judged ${counted(total, 'submission')}. Applying changes ${verdicts}.`,
    applied: `Applied. It changed ${verdicts} of ${total}. The old ones stay on record.`,
    discarded: 'Discarded. No verdict was changed.',
  }[status];
}

function ContestEffects({ rejudge: { contests, status } }: { rejudge: RejudgeDetail }) {
  if (status === 'discarded') return null;
  return contests
    .filter(({ effect }) => effect !== 'keeps')
    .map(({ contestId, title, problem, effect }) => (
      <Notice key={`${contestId} ${problem}`} tone={effect === 'left-out' ? 'info' : 'warn'}>
        <Link to={`/contests/${contestId}/submissions`}>{title}</Link>{' '}
        {effect === 'moves' &&
          `${status === 'applied' ? 'moved' : 'moves'} to the newer version of ${problem}, with its statement and points.`}
        {effect === 'reserved' &&
          `keeps its version of ${problem}: a coming or running contest has the newer text, and this would show it.`}
        {effect === 'left-out' &&
          `has ended, so its submissions to ${problem} are left out, but for judge errors. Rejudge them from there.`}
      </Notice>
    ));
}

function Details({ rejudge }: { rejudge: RejudgeDetail }) {
  const { id, status, judged, total, changes, changeCount, failures } = rejudge;
  const end = useMutation({
    mutationFn: (action: 'apply' | 'discard') => api.post(`/rejudges/${id}/${action}`),
    onSettled: () => queryClient.invalidateQueries(),
  });
  const isOpen = status === 'judging' || status === 'ready';
  return (
    <>
      <section className="card padded stack">
        <div className="row">
          <p role="status">{summarise(rejudge)}</p>
          {isOpen && (
            <div className="row push">
              <button
                type="button"
                className="button"
                disabled={end.isPending}
                onClick={() => end.mutate('discard')}
              >
                Discard
              </button>
              <button
                type="button"
                className="button primary"
                disabled={status !== 'ready' || end.isPending}
                onClick={() => end.mutate('apply')}
              >
                Apply
              </button>
            </div>
          )}
        </div>
        {status === 'judging' && <Meter done={judged} total={total} />}
        {failures > 0 && (
          <Notice tone="warn">
            The judge failed on {counted(failures, 'submission')}. Those keep their verdicts.
          </Notice>
        )}
        <ContestEffects rejudge={rejudge} />
        {end.error && <Notice tone="bad">{end.error.message}</Notice>}
      </section>
      <div className="card">
        {changes.length === 0 ? (
          <Empty icon={Equal} title="No verdict differs" />
        ) : (
          <Table
            label="Verdicts that differ"
            rows={changes}
            columns={COLUMNS}
            keyOf={({ submissionId }) => submissionId}
          />
        )}
      </div>
      {changeCount > changes.length && <p className="muted">The first {changes.length} are shown.</p>}
    </>
  );
}

export function RejudgePage() {
  const { id } = useParams();
  const query = useQuery({
    queryKey: ['rejudge', id],
    queryFn: () => api.get<RejudgeDetail>(`/rejudges/${id}`),
    refetchInterval: ({ state }) => (state.data?.status === 'judging' ? POLL_MS : false),
  });
  const { data } = query;
  return (
    <Page
      title={`Rejudge ${id}`}
      subtitle={data && `${capitalise(data.scope)} · ${data.username} · ${formatInstant(data.createdAt)}`}
    >
      <Loaded query={query}>{(rejudge) => <Details rejudge={rejudge} />}</Loaded>
    </Page>
  );
}
