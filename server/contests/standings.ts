// Pure ranking, for the live scoreboard, the gradebook and `powjudge standings` alike.
import {
  type Cell,
  type Entry,
  type Format,
  type Rules,
  type Totals,
  toHundredths,
} from './formats/format.ts';
import { homework } from './formats/homework.ts';
import { icpc } from './formats/icpc.ts';
import { ioi } from './formats/ioi.ts';

export const FORMAT_IDS = ['icpc', 'ioi', 'homework'] as const;
export type FormatId = (typeof FORMAT_IDS)[number];
export const FORMATS: Record<FormatId, Format> = { icpc, ioi, homework };

export interface Scoring extends Rules {
  format: FormatId;
  /** One for each problem, in order. */
  maxScores: number[];
  /** Whether the scores are grades, and so are rounded as those are. */
  isGraded?: boolean;
}

export interface Competitor {
  name: string;

  /** In order of arrival. */
  entries: Entry[];
  /** Scores that staff have set, by the problem's place. */
  setByHand?: Map<number, { score: number }> | undefined;
}

export interface Result extends Totals {
  name: string;
  cells: Cell[];
}

const byName = new Intl.Collator('en-US').compare;

export function scoreCompetitor(scoring: Scoring, { name, entries, setByHand }: Competitor): Result {
  const format = FORMATS[scoring.format];
  const byProblem = scoring.maxScores.map((): Entry[] => []);
  for (const entry of entries) byProblem[entry.problem]?.push(entry);
  const cells = scoring.maxScores.map((maxScore, problem) => {
    const cell = format.scoreProblem(byProblem[problem] ?? [], { rules: scoring, maxScore });
    const byHand = setByHand?.get(problem);
    if (byHand) return { ...cell, score: byHand.score, solved: byHand.score >= maxScore };
    if (scoring.isGraded) cell.score = toHundredths(cell.score);
    return cell;
  });
  return { name, cells, ...format.total(cells, scoring) };
}

function compareKeys(left: number[], right: number[]): number {
  for (let index = 0; index < left.length; index++) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

type Rankable = Pick<Result, 'name' | 'sortKey'>;

export function byStanding(left: Rankable, right: Rankable): number {
  return compareKeys(left.sortKey, right.sortKey) || byName(left.name, right.name);
}

/** Best first. Those who tie share a rank and are listed by name, and the ranks after them are skipped. */
export function rank<Row extends Rankable>(rows: Row[]): { rank: number; row: Row }[] {
  return rankInOrder(rows.toSorted(byStanding));
}

export function rankInOrder<Row extends Rankable>(sorted: Row[]): { rank: number; row: Row }[] {
  let shared = 0;
  return sorted.map((row, index) => {
    const above = sorted[index - 1];
    if (!above || compareKeys(above.sortKey, row.sortKey) !== 0) shared = index + 1;
    return { rank: shared, row };
  });
}

/** For each problem, the row whose solution arrived first. */
export function firstSolvers<Row extends Result>(rows: Row[], problemCount: number): (Row | undefined)[] {
  return Array.from({ length: problemCount }, (_, problem) => {
    let first: { row: Row; entry: Entry } | undefined;
    for (const row of rows) {
      const cell = row.cells[problem];
      if (!cell?.solved || !cell.best) continue;
      const entry = cell.best;
      if (!first || (entry.timeMs - first.entry.timeMs || entry.id - first.entry.id) < 0)
        first = { row, entry };
    }
    return first?.row;
  });
}
