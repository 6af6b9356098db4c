import type { Viewer } from '../../platform/http/access.ts';
import type { Catalogue } from '../../problems/catalogue.ts';
import type { Boards } from './boards.ts';
import type { ProblemStatistics } from './schemas.ts';
import { type BoardNeeds, chooseView } from './sight.ts';
import type { Snapshot } from './snapshot.ts';

export interface StatisticsNeeds extends BoardNeeds {
  boards: Boards;
  catalogue: Catalogue;
}

function countRows({ sight, ranked }: Snapshot, problemId: number) {
  const column = sight.problems.findIndex(({ id }) => id === problemId);
  if (column < 0) return null;
  const cells = ranked.flatMap(({ row }) => row.cells[column] ?? []);
  return {
    solved: cells.filter(({ solved }) => solved).length,
    tried: cells.filter(({ attempts, pending }) => attempts + pending > 0).length,
  };
}

/** The counts are read off the viewer's own scoreboard, so they tell nothing that it does not. */
export async function describeProblems(
  needs: StatisticsNeeds,
  viewer: Viewer,
  contestId: number,
): Promise<ProblemStatistics> {
  const { contestPolicy: policy, boards, catalogue } = needs;
  const contest = policy.open(viewer, contestId);
  const problems = policy.problemsFor(viewer, contest);
  const mayRead = policy.mayReadProblems(viewer, contest);
  const board = policy.maySeeScoreboard(viewer, contest)
    ? await boards.of(contestId, chooseView(needs, viewer, contestId, 'public')).current()
    : undefined;
  const items = problems.map(async ({ id, slug, versionId }) => {
    // A version that cannot be read has a greater fault, which its own page reports.
    const problem = mayRead ? await catalogue.load(versionId).catch(() => undefined) : undefined;
    return { slug, limits: problem?.limits ?? null, counts: board ? countRows(board, id) : null };
  });
  return { items: await Promise.all(items) };
}
