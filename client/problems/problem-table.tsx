import { Link } from 'react-router';
import type { ProblemSummary } from '../../server/api-types.ts';
import { type Column, Table } from '../ui/table.tsx';
import { DifficultyMark, StatusMark } from './marks.tsx';

const COLUMNS: Column<ProblemSummary>[] = [
  {
    title: 'Status',
    hideTitle: true,
    className: 'tight',
    cell: ({ status }) => <StatusMark status={status} />,
  },
  {
    title: 'Problem',
    cell: ({ slug, title }) => (
      <Link className="plain-link" to={`/problems/${slug}`}>
        {title}
      </Link>
    ),
  },
  {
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
  { title: 'Difficulty', cell: ({ difficulty }) => <DifficultyMark difficulty={difficulty} /> },
  {
    title: 'Solved by',
    className: 'number muted wide-only',
    cell: ({ solvedBy }) => solvedBy.toLocaleString('en'),
  },
];

export function ProblemTable({ problems }: { problems: ProblemSummary[] }) {
  return <Table label="Problems" rows={problems} columns={COLUMNS} keyOf={({ slug }) => slug} />;
}
