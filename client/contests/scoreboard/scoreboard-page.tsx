import { ChartLine, Projector, Users } from 'lucide-react';
import { Link } from 'react-router';
import type { Scoreboard } from '../../../server/api-types.ts';
import { CsvMenu } from '../../ui/csv-menu.tsx';
import { CheckField } from '../../ui/form.tsx';
import { formatInstant } from '../../ui/format.ts';
import { SearchBox } from '../../ui/search-box.tsx';
import { Empty, Loaded, Notice } from '../../ui/states.tsx';
import { useSearchParam } from '../../ui/use-search-param.ts';
import { ownFreeze, serverNow } from '../clock.tsx';
import { useContest } from '../queries.ts';
import { BoardTable } from './board-table.tsx';
import { LeadersChart } from './leaders-chart.tsx';
import { useBoardView, useScoreboard } from './queries.ts';

/** A shorter board is all in sight anyway. */
const MIN_ROWS_TO_PIN = 8;

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

function SearchedBoard({
  board,
  search,
  ownId,
}: {
  board: Scoreboard;
  search: string;
  ownId: number | undefined;
}) {
  const wanted = fold(search.trim());
  const rows = wanted ? board.rows.filter(({ name }) => fold(name).includes(wanted)) : board.rows;
  if (rows.length === 0)
    return <Empty icon={Users} title={wanted ? 'No name matches' : 'Nobody has joined yet'} />;
  return (
    <BoardTable
      key={wanted}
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
  const scoreboard = useScoreboard(id, view);
  return (
    <>
      <div className="row">
        <SearchBox name="search" label="Search the scoreboard" placeholder="Search by name" />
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
          {(board) => <SearchedBoard board={board} search={search} ownId={participant?.id} />}
        </Loaded>
      </div>
    </>
  );
}
