import { useQuery } from '@tanstack/react-query';
import type { PastJudgementView } from '../../../server/api-types.ts';
import { api } from '../../api/request.ts';
import { formatInstant } from '../../ui/format.ts';
import { Loaded } from '../../ui/states.tsx';
import { type Column, Table } from '../../ui/table.tsx';
import { VerdictLabel } from '../verdict.tsx';
import { RejudgeButton } from './rejudge-button.tsx';

const COLUMNS: Column<PastJudgementView>[] = [
  {
    title: 'Verdict',
    cell: ({ verdict, counts }) => (
      <div className="row">
        <VerdictLabel verdict={verdict} /> {counts && <span className="tag">current</span>}
      </div>
    ),
  },
  { title: 'Score', className: 'number', cell: ({ score }) => score },
  { title: 'Problem version', className: 'number wide-only', cell: ({ versionId }) => versionId },
  { title: 'Judged', className: 'number muted wide-only', cell: ({ judgedAt }) => formatInstant(judgedAt) },
];

export function JudgementHistory({
  submissionId,
  canRejudge,
}: {
  submissionId: number;
  canRejudge: boolean;
}) {
  const history = useQuery({
    queryKey: ['submissions', 'history', submissionId],
    queryFn: () => api.get<{ items: PastJudgementView[] }>(`/submissions/${submissionId}/judgements`),
  });
  return (
    <section className="card padded stack">
      <div className="row">
        <h2>Verdicts on record</h2>
        <div className="row push">{canRejudge && <RejudgeButton scope={{ submission: submissionId }} />}</div>
      </div>
      <Loaded query={history}>
        {({ items }) => (
          <Table label="Verdicts on record" rows={items} columns={COLUMNS} keyOf={({ id }) => id} />
        )}
      </Loaded>
    </section>
  );
}
