import { useQuery } from '@tanstack/react-query';
import type { TimeComparison } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { counted, formatMilliseconds } from '../ui/format.ts';
import { describeStanding } from './time-standing.ts';

export function TimeComparisonChart({ submissionId }: { submissionId: number }) {
  const { data } = useQuery({
    queryKey: ['time-comparison', submissionId],
    queryFn: () => api.get<TimeComparison>(`/submissions/${submissionId}/time-comparison`),
  });
  const standing = data && describeStanding(data);
  if (!data || !standing) return null;
  const { timeMs, bins, binWidthMs } = data;
  const ownBin = Math.floor(timeMs / binWidthMs);
  const bars = bins.map((users, bin) => ({
    startMs: bin * binWidthMs,
    isOwn: bin === ownBin,
    users: users + Number(bin === ownBin),
  }));
  const tallest = Math.max(...bars.map(({ users }) => users));
  return (
    <figure className="time-comparison">
      <figcaption>{standing}</figcaption>
      <div className="bars" aria-hidden>
        {bars.map(({ startMs, isOwn, users }) => (
          <span
            key={startMs}
            className={isOwn ? 'own' : undefined}
            style={{ height: `${(100 * users) / tallest}%` }}
            title={`From ${startMs} ms: ${counted(users, 'solver')}`}
          />
        ))}
      </div>
      <div className="row small muted" aria-hidden>
        0 ms <span className="push">{formatMilliseconds(bins.length * binWidthMs)}</span>
      </div>
    </figure>
  );
}
