import { stringify } from 'csv-stringify/sync';
import { inSlices } from '../../in-slices.ts';
import { wholeMinutes } from '../formats/format.ts';
import type { Snapshot } from './snapshot.ts';

/** Excel needs the byte-order mark to read UTF-8, and would run a name such as =1+1. */
const BYTE_ORDER_MARK = '\uFEFF';
const FOR_EXCEL = { record_delimiter: 'windows', escape_formulas: true, quoted_match: /[\r\n]/ } as const;

export async function scoreboardCsv({ sight, ranked }: Snapshot): Promise<string> {
  const perProblem = sight.problems.flatMap(({ label }) =>
    ['score', 'attempts', 'pending', 'minute'].map((figure) => `${label} ${figure}`),
  );
  const lines = [stringify([['Rank', 'Name', 'Score', 'Penalty', ...perProblem]], FOR_EXCEL)];
  await inSlices(ranked, ({ rank, row }) => {
    const figures = row.cells.flatMap(({ score, attempts, pending, best }) => [
      score,
      attempts,
      pending,
      best && wholeMinutes(best.timeMs),
    ]);
    lines.push(stringify([[rank, row.name, row.score, row.penalty, ...figures]], FOR_EXCEL));
  });
  return BYTE_ORDER_MARK + lines.join('');
}
