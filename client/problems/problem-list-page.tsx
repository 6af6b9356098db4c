import { Inbox, SearchX } from 'lucide-react';
import { useSearchParams } from 'react-router';
import type { ProblemSummary } from '../../server/api-types.ts';
import { useSession } from '../accounts/session.ts';
import { Filter } from '../ui/filter.tsx';
import { capitalise, counted } from '../ui/format.ts';
import { Page } from '../ui/page.tsx';
import { SearchBox } from '../ui/search-box.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import type { Sorting } from '../ui/table.tsx';
import { useSearchParam } from '../ui/use-search-param.ts';
import { DIFFICULTY_TONES, STATUSES } from './marks.tsx';
import { type SortKey, sortProblems } from './problem-order.ts';
import { ProblemTable } from './problem-table.tsx';
import { useProblems } from './queries.ts';
import { TopicsToggle, useHidesTopics } from './topics.tsx';

function matches(
  problem: ProblemSummary,
  search: string,
  filters: URLSearchParams,
  hidesTopics: boolean,
): boolean {
  const text = [problem.title, problem.slug, ...(hidesTopics ? [] : problem.tags)].join(' ').toLowerCase();
  const allows = (name: string, values: unknown[]) =>
    !filters.get(name) || values.includes(filters.get(name));
  const words = search.toLowerCase().split(/\s+/);
  return (
    words.every((word) => text.includes(word) || word === String(problem.number)) &&
    allows('tag', problem.tags) &&
    allows('difficulty', [problem.difficulty]) &&
    allows('status', [problem.status])
  );
}

const named = (value: string): [string, string] => [value, capitalise(value)];

/** A click on a title sorts upwards, the next downwards, and the third brings back the course's order. */
function useOrder() {
  const [order, setOrder] = useSearchParam('sort');
  const sortingBy = (key: SortKey): Sorting => {
    if (order === key) return { direction: 'ascending', onToggle: () => setOrder(`-${key}`) };
    if (order === `-${key}`) return { direction: 'descending', onToggle: () => setOrder('') };
    return { direction: undefined, onToggle: () => setOrder(key) };
  };
  return { order, sortingBy };
}

export function ProblemListPage() {
  const problems = useProblems();
  const user = useSession().data;
  const [filters, setFilters] = useSearchParams();
  const [search] = useSearchParam('search');
  const { order, sortingBy } = useOrder();
  const [hidesTopics] = useHidesTopics();
  const all = problems.data ?? [];
  const shown = all.filter((problem) => matches(problem, search, filters, hidesTopics));
  const solved = all.filter(({ status }) => status === 'solved').length;
  const tags = [...new Set(all.flatMap((problem) => problem.tags))].sort();
  const clearFilters = () => setFilters(order ? { sort: order } : {}, { replace: true });
  const summary = user ? `You have solved ${solved} of ${all.length}` : counted(all.length, 'problem');
  return (
    <Page title="Problems" subtitle={problems.data ? summary : '\u00a0'}>
      <search className="row">
        <SearchBox
          name="search"
          label="Search the problems"
          placeholder={hidesTopics ? 'Number or title' : 'Number, title or topic'}
        />
        {(!hidesTopics || filters.has('tag')) && (
          <Filter name="tag" label="Topic" any="Any topic" options={tags.map(named)} />
        )}
        <Filter
          name="difficulty"
          label="Difficulty"
          any="Any difficulty"
          options={Object.keys(DIFFICULTY_TONES).map(named)}
        />
        {user && (
          <Filter
            name="status"
            label="Status"
            any="Any status"
            options={Object.entries(STATUSES).map(([value, { name }]) => [value, name])}
          />
        )}
        <TopicsToggle className="button quiet push" />
      </search>
      <div className="card">
        <Loaded query={problems}>
          {() => {
            if (shown.length > 0)
              return <ProblemTable problems={sortProblems(shown, order)} sortingBy={sortingBy} />;
            if (all.length === 0) return <Empty icon={Inbox} title="There are no problems yet" />;
            return (
              <Empty icon={SearchX} title="No problem matches">
                <button type="button" className="button" onClick={clearFilters}>
                  Clear the filters
                </button>
              </Empty>
            );
          }}
        </Loaded>
      </div>
    </Page>
  );
}
