import type { ProblemStatistics } from '../../server/api-types.ts';

interface Props {
  statistics: ProblemStatistics['items'][number] | undefined;
}

export function SolveCount({ statistics }: Props) {
  if (!statistics?.counts) return null;
  const { solved, tried } = statistics.counts;
  return (
    <span title={tried > 0 ? `Of ${tried.toLocaleString('en')} who tried it` : undefined}>
      {solved.toLocaleString('en')}
    </span>
  );
}

/** Below a problem's title. A phone has no room for a column of counts, so there they are here too. */
export function ProblemFacts({ statistics, solvedTitle }: Props & { solvedTitle: string }) {
  const { limits, counts } = statistics ?? {};
  return (
    <div className="small muted">
      {limits && (
        <p>
          {limits.timeMs / 1000} s, {limits.memoryMb} MB
        </p>
      )}
      {counts && (
        <p className="narrow-only">
          {solvedTitle} <SolveCount statistics={statistics} />
        </p>
      )}
    </div>
  );
}
