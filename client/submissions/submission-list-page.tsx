import { useSearchParams } from 'react-router';
import { useProblems } from '../problems/queries.ts';
import { Filter } from '../ui/filter.tsx';
import { Page } from '../ui/page.tsx';
import { SearchBox } from '../ui/search-box.tsx';
import { RejudgeButton } from './rejudges/rejudge-button.tsx';
import { SubmissionList } from './submission-list.tsx';
import { VERDICT_OPTIONS } from './verdict.tsx';

function Filters() {
  const problems = useProblems().data ?? [];
  return (
    <>
      <Filter
        name="problem"
        label="Problem"
        any="Any problem"
        options={problems.map(({ slug, title }) => [slug, title])}
      />
      <Filter name="verdict" label="Verdict" any="Any verdict" options={VERDICT_OPTIONS} />
    </>
  );
}

/** The filters that the address holds. */
function useFilter(names: string[]): Record<string, string> {
  const [params] = useSearchParams();
  return Object.fromEntries([...params].filter(([name, value]) => names.includes(name) && value !== ''));
}

const linkTo = (id: number) => `/submissions/${id}`;

export function SubmissionListPage() {
  return (
    <Page title="Your submissions" actions={<Filters />}>
      <div className="card">
        <SubmissionList filter={useFilter(['problem', 'verdict'])} linkTo={linkTo} />
      </div>
    </Page>
  );
}

export function OverseenSubmissionsPage() {
  const filter = useFilter(['problem', 'verdict', 'username']);
  const { student } = useFilter(['student']);
  const rejudge = Object.keys(filter).length > 0 && !student && (
    <RejudgeButton scope={filter} label="Rejudge these" />
  );
  return (
    <Page
      title="Submissions"
      subtitle="Everyone's, to the problems that you manage. Filter them to rejudge."
      actions={rejudge}
    >
      <search className="row">
        <SearchBox name="username" label="Username" placeholder="A username, then Enter" onEnter />
        <SearchBox name="student" label="Search the students" placeholder="Part of a name" />
        <Filters />
      </search>
      <div className="card">
        <SubmissionList overseen filter={{ ...filter, student }} linkTo={linkTo} />
      </div>
    </Page>
  );
}
