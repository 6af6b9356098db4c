import { Link } from 'react-router';
import type { Acceptance, ProblemSummary } from '../../server/api-types.ts';
import { counted, formatPercentage } from '../ui/format.ts';
import { type Column, type Sorting, Table } from '../ui/table.tsx';
import { DifficultyMark, StatusMark } from './marks.tsx';
import { hasRate, type SortKey } from './problem-order.ts';
import { useHidesTopics } from './topics.tsx';

function Rate({ acceptance }: { acceptance: Acceptance }) {
  const { accepted, judged } = acceptance;
  if (judged === 0) return '–';
  return (
    <span title={`${accepted.toLocaleString('en')} accepted, of ${counted(judged, 'submission')}`}>
      {hasRate(acceptance) ? formatPercentage(accepted, judged) : `${accepted} of ${judged}`}
    </span>
  );
}

interface Props {
  problems: ProblemSummary[];
  /** Without it, the titles are not buttons. */
  sortingBy?(key: SortKey): Sorting;
}

export function ProblemTable({ problems, sortingBy }: Props) {
  const [hidesTopics] = useHidesTopics();
  const columns: (Column<ProblemSummary> | false)[] = [
    {
      title: 'Status',
      hideTitle: true,
      className: 'tight',
      cell: ({ status }) => <StatusMark status={status} />,
    },
    {
      title: 'No.',
      className: 'number tight muted',
      sorting: sortingBy?.('number'),
      cell: ({ number }) => number ?? '–',
    },
    {
      title: 'Problem',
      sorting: sortingBy?.('title'),
      cell: ({ slug, title }) => (
        <Link className="plain-link" to={`/problems/${slug}`}>
          {title}
        </Link>
      ),
    },
    !hidesTopics && {
      title: 'Topics',
      className: 'wide-only',
      cell: ({ tags }) => (
        <div className="row">
          {tags.map((tag) => (
            <span key={tag} className="tag">
              {tag}
            </span>
          ))}
        </div>
      ),
    },
    {
      title: 'Difficulty',
      sorting: sortingBy?.('difficulty'),
      cell: ({ difficulty, acceptance }) => (
        <>
          <DifficultyMark difficulty={difficulty} />
          {hasRate(acceptance) && (
            <p className="small muted narrow-only">
              <Rate acceptance={acceptance} /> accepted
            </p>
          )}
        </>
      ),
    },
    {
      title: 'Acceptance',
      className: 'number muted wide-only',
      sorting: sortingBy?.('acceptance'),
      cell: ({ acceptance }) => <Rate acceptance={acceptance} />,
    },
    {
      title: 'Solved by',
      className: 'number muted wide-only',
      sorting: sortingBy?.('solvers'),
      cell: ({ solvedBy }) => solvedBy.toLocaleString('en'),
    },
  ];
  return <Table label="Problems" rows={problems} columns={columns} keyOf={({ slug }) => slug} />;
}
