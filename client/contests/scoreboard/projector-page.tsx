import { Pause, Play, Snowflake } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Loaded } from '../../ui/states.tsx';
import { Countdown } from '../clock.tsx';
import { useContest } from '../queries.ts';
import { BoardTable } from './board-table.tsx';
import { useBoardView, useScoreboard } from './queries.ts';
import { STAGE_ROW_HEIGHT, Stage } from './stage.tsx';

const PAGE_MS = 10_000;
/** After this many it goes back to the leaders. */
const MAX_PAGES = 10;

export function ProjectorPage() {
  const contest = useContest();
  const scoreboard = useScoreboard(contest.id, useBoardView(contest));
  const [turns, setTurns] = useState(0);
  const [isPaused, setPaused] = useState(false);
  useEffect(() => {
    if (isPaused) return;
    const timer = setInterval(() => setTurns((count) => count + 1), PAGE_MS);
    return () => clearInterval(timer);
  }, [isPaused]);

  const pageRows = Math.max(1, Math.floor(innerHeight / STAGE_ROW_HEIGHT) - 3);
  const pageCount = Math.min(MAX_PAGES, Math.ceil((scoreboard.data?.rows.length || 1) / pageRows));
  const status = (
    <>
      {contest.isFrozen && (
        <span className="label countdown">
          <Snowflake /> Frozen
        </span>
      )}
      <Countdown contest={contest} />
      <button
        type="button"
        className="button quiet icon"
        aria-label={isPaused ? 'Turn the pages' : 'Stop turning the pages'}
        onClick={() => setPaused(!isPaused)}
      >
        {isPaused ? <Play /> : <Pause />}
      </button>
    </>
  );
  return (
    <Stage name="Projector" status={status}>
      <Loaded query={scoreboard}>
        {(board) => (
          <BoardTable
            board={board}
            rowHeight={STAGE_ROW_HEIGHT}
            centredIndex={((turns % pageCount) + 0.5) * pageRows - 1}
          />
        )}
      </Loaded>
    </Stage>
  );
}
