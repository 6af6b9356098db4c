import type { BoardRow, BoardUpdate, Scoreboard } from '../../../server/api-types.ts';

export type RankedRow = Scoreboard['rows'][number];

const byName = new Intl.Collator('en-US').compare;

function compareRows(left: BoardRow, right: BoardRow): number {
  const place = left.sortKey.findIndex((value, index) => value !== right.sortKey[index]);
  return place < 0 ? 0 : (left.sortKey[place] ?? 0) - (right.sortKey[place] ?? 0);
}

/** The server sends only the rows that it has scored again, with keys that say where they now belong. */
export function reorder(rows: (BoardRow & { rank?: number })[]): RankedRow[] {
  const sorted = rows.toSorted(
    (left, right) => compareRows(left, right) || byName(left.name, right.name) || left.id - right.id,
  );
  let rank = 1;
  return sorted.map((row, index) => {
    if (compareRows(sorted[index - 1] ?? row, row) !== 0) rank = index + 1;
    return row.rank === rank ? (row as RankedRow) : { ...row, rank };
  });
}

/** An update for another version of the board changes nothing. */
export function applyUpdate(board: Scoreboard, { version, change }: BoardUpdate): Scoreboard {
  if (change?.from !== board.version) return board;
  const replaced = new Set([...change.removed, ...change.rows.map(({ id }) => id)]);
  const rows = reorder([...board.rows.filter(({ id }) => !replaced.has(id)), ...change.rows]);
  return { ...board, version, firstSolves: change.firstSolves, rows };
}
