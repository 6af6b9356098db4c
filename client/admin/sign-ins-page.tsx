import { LogIn } from 'lucide-react';
import { Link } from 'react-router';
import type { SignInEntry } from '../../server/api-types.ts';
import { usePages } from '../api/use-pages.ts';
import { formatInstant } from '../ui/format.ts';
import { Page } from '../ui/page.tsx';
import { PagedTable } from '../ui/paged-table.tsx';
import { SearchBox } from '../ui/search-box.tsx';
import { Empty } from '../ui/states.tsx';
import type { Column } from '../ui/table.tsx';
import { useSearchParam } from '../ui/use-search-param.ts';

const WAYS = { password: 'Password', oidc: 'Single sign-on', lti: 'Learning platform', mail: 'Mailed link' };

const COLUMNS: Column<SignInEntry>[] = [
  { title: 'When', className: 'muted wide-only', cell: ({ createdAt }) => formatInstant(createdAt) },
  { title: 'Who', cell: ({ username }) => username ?? <span className="muted">Unknown</span> },
  { title: 'Way', className: 'wide-only', cell: ({ way }) => WAYS[way] },
  {
    title: 'Outcome',
    cell: ({ failure, createdAt, address }) => (
      <div className="audit-entry">
        <span className={failure ? 'bad' : undefined}>{failure ?? 'Signed in'}</span>
        <p className="small muted narrow-only">
          {formatInstant(createdAt)}, from {address}
        </p>
      </div>
    ),
  },
  { title: 'From', className: 'muted wide-only', cell: ({ address }) => address },
];

export function SignInsPage() {
  const entries = usePages<SignInEntry>('sign-ins', '/admin/sign-ins', {
    username: useSearchParam('username')[0],
  });
  const subtitle = (
    <>
      Those of the last 90 days, with the failures. Lock-outs are in the{' '}
      <Link to="/manage/audit-log">audit log</Link>.
    </>
  );
  return (
    <Page title="Sign-ins" subtitle={subtitle}>
      <search className="row">
        <SearchBox name="username" label="Username" placeholder="A whole username" onEnter />
      </search>
      <PagedTable
        label="Sign-ins"
        pages={entries}
        columns={COLUMNS}
        empty={<Empty icon={LogIn} title="No sign-in matches" />}
      />
    </Page>
  );
}
