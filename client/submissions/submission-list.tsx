import { useLanguageLookup } from '../api/languages.ts';
import './submissions.css';
import { GitCompareArrows, Inbox } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'react-router';
import type { SubmissionSummary } from '../../server/api-types.ts';
import { withQuery } from '../api/request.ts';
import { counted, formatInstant, formatKilobytes, formatMilliseconds } from '../ui/format.ts';
import { MoreButton } from '../ui/more-button.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { problemPath, type SubmissionFilter, useSubmissions } from './queries.ts';
import { SubmissionStatus } from './verdict.tsx';

const PROBLEM_COLUMN: Column<SubmissionSummary> = {
  title: 'Problem',
  cell: ({ problem, problemTitle, contest }) => (
    <Link className="plain-link" to={problemPath(problem, contest)}>
      {problemTitle}
    </Link>
  ),
};

function PartialScore({ verdict, score }: SubmissionSummary) {
  if (verdict === 'AC' || !score) return null;
  return <span className="tag">{counted(score, 'point')}</span>;
}

interface Props {
  filter: SubmissionFilter;
  linkTo(id: number): string;
  onOpen?(): void;
  /** For the workspace, where the list is narrow and all of one problem. */
  compact?: boolean;
  /** Lists the submissions that the viewer is staff for, instead of their own. */
  overseen?: boolean;
  currentId?: number | undefined;
}

export function SubmissionList({
  filter,
  linkTo,
  onOpen,
  compact = false,
  overseen = false,
  currentId,
}: Props) {
  const submissions = useSubmissions(filter, overseen);
  const languageOf = useLanguageLookup();
  const [ticked, setTicked] = useState<number[]>([]);
  const toggle = (id: number) =>
    setTicked(ticked.includes(id) ? ticked.filter((other) => other !== id) : [...ticked, id].slice(-2));
  const columns: (Column<SubmissionSummary> | false)[] = [
    {
      title: 'Compare',
      hideTitle: true,
      className: 'tight',
      cell: ({ id }) => (
        <input
          type="checkbox"
          aria-label={`Compare submission ${id}`}
          checked={ticked.includes(id)}
          onChange={() => toggle(id)}
        />
      ),
    },
    {
      title: 'Verdict',
      cell: (submission) => (
        <Link className="plain-link" to={linkTo(submission.id)} onClick={onOpen}>
          <SubmissionStatus submission={submission} /> <PartialScore {...submission} />
        </Link>
      ),
    },
    (overseen || (filter.contest !== undefined && !compact)) && {
      title: 'User',
      cell: ({ name, username }) => (
        <>
          {name ?? username} {name && <span className="small muted wide-only">{username}</span>}
        </>
      ),
    },
    !compact && PROBLEM_COLUMN,
    !compact && {
      title: 'Language',
      className: 'wide-only muted',
      cell: ({ language }) => languageOf(language).name,
    },
    { title: 'Time', className: 'number wide-only', cell: ({ timeMs }) => formatMilliseconds(timeMs) },
    !compact && {
      title: 'Memory',
      className: 'number wide-only',
      cell: ({ memoryKb }) => formatKilobytes(memoryKb),
    },
    {
      title: 'Submitted',
      className: compact ? 'number muted' : 'number muted wide-only',
      cell: ({ createdAt }) => formatInstant(createdAt),
    },
  ];
  const comparison = withQuery('/submissions/compare', {
    from: Math.min(...ticked),
    to: Math.max(...ticked),
  });
  return (
    <Loaded query={submissions}>
      {(rows) =>
        rows.length === 0 ? (
          <Empty
            icon={Inbox}
            title={filter.verdict || filter.student ? 'No submission matches' : 'No submissions yet'}
          >
            {!overseen && 'What you submit is kept here, with its code.'}
          </Empty>
        ) : (
          <>
            <div className="list-toolbar row">
              <span className="small muted">Tick two submissions to compare their code.</span>
              {ticked.length === 2 && (
                <Link className="button compact primary push" to={comparison}>
                  <GitCompareArrows /> Compare
                </Link>
              )}
            </div>
            <Table
              label="Submissions"
              rows={rows}
              columns={columns}
              keyOf={({ id }) => id}
              isCurrent={({ id }) => id === currentId}
            />
            <MoreButton pages={submissions} />
          </>
        )
      }
    </Loaded>
  );
}
