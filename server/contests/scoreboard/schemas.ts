import { z } from 'zod';
import type { Medal } from '../medals.ts';
import { FORMAT_IDS } from '../standings.ts';

export const boardProblem = z.object({
  label: z.string(),
  slug: z.string(),
  title: z.string(),
  maxScore: z.number(),
});

/** A board has tens of thousands, so whatever is zero or false is left out. */
export const boardCell = z.object({
  score: z.number().optional(),
  solved: z.boolean().optional(),
  /** Judged submissions up to the one that solved it, without compile errors. */
  attempts: z.number().optional(),
  pending: z.number().optional(),
  /** When the score was reached. */
  minute: z.number().optional(),
  late: z.boolean().optional(),
});
export type BoardCell = z.infer<typeof boardCell>;

const totals = z.object({
  score: z.number(),
  penalty: z.number(),
  /** Compared item by item, lowest first. Rows with the same key share a rank, and are listed by name. */
  sortKey: z.array(z.number()),
});

const boardRow = totals.extend({
  id: z.number(),
  name: z.string(),
  affiliation: z.string().optional(),
  categories: z.array(z.string()).optional(),
  /** Null for a problem that has not been tried. */
  cells: z.array(boardCell.nullable()),
});
export type BoardRow = z.infer<typeof boardRow>;

export const scoreboard = z.object({
  /** A hash of the rest. */
  version: z.string(),
  format: z.enum(FORMAT_IDS),
  problems: z.array(boardProblem),
  /** For each problem, the id of the row that solved it first. */
  firstSolves: z.array(z.number().nullable()),
  rows: z.array(boardRow.extend({ rank: z.number() })),
});
export type Scoreboard = z.infer<typeof scoreboard>;

export interface BoardUpdate {
  version: string;
  /** What turns the version `from` into this one. Without it, the board must be fetched again. */
  change?: { from: string; rows: BoardRow[]; removed: number[]; firstSolves: Scoreboard['firstSolves'] };
}

/** The first two only say what to fetch again. */
export type ContestEvent =
  { type: 'contest' } | { type: 'clarifications' } | ({ type: 'scoreboard' } & BoardUpdate);

export const problemStatistics = z.object({
  items: z.array(
    z.object({
      slug: z.string(),
      /** Null while the viewer may not read the problem. */
      limits: z.object({ timeMs: z.number(), memoryMb: z.number() }).nullable(),
      /** Counts of rows on the viewer's scoreboard. Null if they have none, or the problem is not on it yet. */
      counts: z.object({ solved: z.number(), tried: z.number() }).nullable(),
    }),
  ),
});
export type ProblemStatistics = z.infer<typeof problemStatistics>;

export const leaderHistory = z.object({
  items: z.array(
    z.object({
      id: z.number(),
      name: z.string(),
      points: z.array(z.object({ minute: z.number(), score: z.number() })),
    }),
  ),
});
export type LeaderHistory = z.infer<typeof leaderHistory>;

export interface Reveal extends z.infer<typeof totals> {
  /** The problem's place, from 0. */
  problem: number;
  cell: BoardCell | null;
}

export interface Resolution {
  frozen: Scoreboard;
  /** By row id: its frozen cells from left to right, each with the row's totals once it is shown. */
  reveals: Record<number, Reveal[]>;
  /** By row id, in the final standings. */
  medals: Record<number, Medal>;
  /** Changes when either board does. */
  version: string;
  firstSolves: Scoreboard['firstSolves'];
}

export const BOARD_VIEWS = ['public', 'unfrozen'] as const;
export const boardQuery = z.object({ view: z.enum(BOARD_VIEWS).default('public') });
