import { useProblems } from '../problems/queries.ts';
import { Filter } from '../ui/filter.tsx';
import { Page } from '../ui/page.tsx';
import { useSearchParam } from '../ui/use-search-param.ts';
import { SubmissionList } from './submission-list.tsx';
import { VERDICT_OPTIONS } from './verdict.tsx';

export function SubmissionListPage() {
  const problems = useProblems().data ?? [];
  const [problem] = useSearchParam('problem');
  const [verdict] = useSearchParam('verdict');
  const filters = (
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
  return (
    <Page title="Your submissions" actions={filters}>
      <div className="card">
        <SubmissionList filter={{ problem, verdict }} linkTo={(id) => `/submissions/${id}`} />
      </div>
    </Page>
  );
}
