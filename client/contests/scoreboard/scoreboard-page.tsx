import { ChartLine, Projector, Users } from 'lucide-react';
import { Link } from 'react-router';
import type { Scoreboard } from '../../../server/api-types.ts';
import { CsvMenu } from '../../ui/csv-menu.tsx';
import { Filter } from '../../ui/filter.tsx';
import { CheckField } from '../../ui/form.tsx';
import { fold, formatInstant } from '../../ui/format.ts';
import { SearchBox } from '../../ui/search-box.tsx';
import { Empty, Loaded, Notice } from '../../ui/states.tsx';
import { useSearchParam } from '../../ui/use-search-param.ts';
import { ownFreeze, serverNow } from '../clock.tsx';
import { useContest, useParticipants } from '../queries.ts';
import { BoardTable } from './board-table.tsx';
import { LeadersChart } from './leaders-chart.tsx';
import { useBoardView, useScoreboard } from './queries.ts';

/** A shorter board is all in sight anyway. */
const MIN_ROWS_TO_PIN = 8;

/** For the staff of a class. The board itself is the same for everybody, and has usernames. */
function useRealNames(rows: Scoreboard['rows']): Scoreboard['rows'] {
  const { id, isStaff, classId, teamSize } = useContest();
  const participants = useParticipants(id, isStaff && classId !== null && teamSize === 1).data;
  if (!participants) return rows;
  const names = new Map(participants.map((each) => [each.id, each.realNames[0]]));
  return rows.map((row) => {
    const name = names.get(row.id) ?? row.name;
    return name === row.name ? row : { ...row, name: `${name} (${row.name})` };
  });
}

function SearchedBoard({
  board,
  search,
  category,
  ownId,
}: {
  board: Scoreboard;
  search: string;
  category: string;
  ownId: number | undefined;
}) {
  const wanted = fold(search.trim());
  const named = useRealNames(board.rows);
  const inCategory = category ? named.filter(({ categories }) => categories?.includes(category)) : named;
  const rows = wanted
    ? inCategory.filter(({ name, affiliation = '' }) => fold(`${name}\n${affiliation}`).includes(wanted))
    : inCategory;
  if (rows.length === 0)
    return <Empty icon={Users} title={wanted || category ? 'No name matches' : 'Nobody has joined yet'} />;
  return (
    <BoardTable
      key={`${category} ${wanted}`}
      board={board}
      rows={rows}
      currentId={ownId}
      pinsCurrent={board.rows.length >= MIN_ROWS_TO_PIN}
    />
  );
}

export function ScoreboardPage() {
  const contest = useContest();
  const { id, isStaff, isFrozen, isCompeting, participant } = contest;
  const freezesAt = ownFreeze(contest);
  const isReplayFrozen =
    participant?.virtual && isCompeting && freezesAt && Date.parse(freezesAt) <= serverNow(contest);
  const view = useBoardView(contest);
  const [, setView] = useSearchParam('view');
  const [chart, setChart] = useSearchParam('chart');
  const [search] = useSearchParam('search');
  const [category] = useSearchParam('category');
  const scoreboard = useScoreboard(id, view);
  const categories = new Set(scoreboard.data?.rows.flatMap((row) => row.categories ?? []));
  if (category) categories.add(category);
  return (
    <>
      <div className="row">
        <SearchBox name="search" label="Search the scoreboard" placeholder="Search by name" />
        {categories.size > 0 && (
          <Filter
            name="category"
            label="Category"
            any="All categories"
            options={[...categories].sort().map((name) => [name, name])}
          />
        )}
        {isStaff && isFrozen && (
          <CheckField
            label="Show frozen verdicts"
            name="view"
            checked={view === 'unfrozen'}
            onChange={({ target }) => setView(target.checked ? 'unfrozen' : '')}
          />
        )}
        <div className="row push">
          <button
            type="button"
            className="button"
            aria-expanded={chart !== ''}
            onClick={() => setChart(chart ? '' : 'on')}
          >
            <ChartLine /> Chart
          </button>
          <Link className="button" to={`/contests/${id}/projector`}>
            <Projector /> Projector
          </Link>
          <CsvMenu
            label="Export the scoreboard"
            path={`/api/contests/${id}/scoreboard.csv`}
            query={{ view }}
          />
        </div>
      </div>
      {(isFrozen || isReplayFrozen) && freezesAt && view === 'public' && (
        <Notice>
          The scoreboard is frozen. Submissions since {formatInstant(freezesAt)} are shown as pending.
        </Notice>
      )}
      {chart && <LeadersChart contest={contest} view={view} />}
      <div className="card">
        <Loaded query={scoreboard}>
          {(board) => (
            <SearchedBoard board={board} search={search} category={category} ownId={participant?.id} />
          )}
        </Loaded>
      </div>
    </>
  );
}
