import { useQuery } from '@tanstack/react-query';
import { ChartLine } from 'lucide-react';
import type { LeaderHistory } from '../../../server/api-types.ts';
import { api } from '../../api/request.ts';
import { Empty, Loaded } from '../../ui/states.tsx';
import { useMediaQuery } from '../../ui/use-media-query.ts';
import { formatMinute, serverNow } from '../clock.tsx';
import type { Contest } from '../queries.ts';
import { formatScore } from './cell.tsx';
import type { BoardView } from './queries.ts';

const HEIGHT = 260;
const REFETCH_MS = 20_000;
const DAY_MINUTES = 1440;
const MINUTE_STEPS = [
  1,
  2,
  5,
  10,
  15,
  30,
  60,
  120,
  360,
  720,
  ...[1, 2, 7, 14, 70].map((days) => days * DAY_MINUTES),
];
const SCORE_STEPS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000];

/** From 0, by the smallest of the steps that gives at most seven. */
function ticks(largest: number, steps: number[]): number[] {
  const step = steps.find((candidate) => largest / candidate <= 6) ?? largest / 5;
  return Array.from({ length: Math.floor(largest / step) + 1 }, (_, index) => index * step);
}

function Chart({ items, elapsedMinutes }: LeaderHistory & { elapsedMinutes: number }) {
  const width = useMediaQuery('(max-width: 640px)') ? 340 : 960;
  const points = items.flatMap((item) => item.points);
  const lastMinute = Math.max(1, elapsedMinutes, ...points.map(({ minute }) => minute));
  const topScore = Math.max(1, ...points.map(({ score }) => score));
  const x = (minute: number) => 40 + ((width - 60) * minute) / lastMinute;
  const y = (score: number) => HEIGHT - 28 - ((HEIGHT - 52) * score) / topScore;
  const timeLabel = (minute: number) =>
    lastMinute > 3 * DAY_MINUTES ? `day ${minute / DAY_MINUTES}` : formatMinute(minute);
  // Each line is lifted a little, so that leaders with the same score do not hide each other.
  const lift = (index: number) => `translate(0 ${(index - items.length / 2) * 2})`;
  return (
    <figure className="leaders-chart stack">
      <svg viewBox={`0 0 ${width} ${HEIGHT}`} role="img" aria-label="The leaders' scores against time">
        {ticks(topScore, SCORE_STEPS).map((score) => (
          <g key={score}>
            <line x1={x(0)} x2={x(lastMinute)} y1={y(score)} y2={y(score)} />
            <text x={x(0) - 8} y={y(score) + 4} textAnchor="end">
              {formatScore(score)}
            </text>
          </g>
        ))}
        {ticks(lastMinute, MINUTE_STEPS).map((minute) => (
          <text key={minute} x={x(minute)} y={HEIGHT - 4} textAnchor="middle">
            {timeLabel(minute)}
          </text>
        ))}
        {items.map(({ id, name, points: rises }, index) => {
          const steps = rises.map(({ minute, score }) => `H${x(minute)}V${y(score)}`).join('');
          return (
            <path
              key={id}
              className={`series-${index}`}
              transform={lift(index)}
              d={`M${x(0)},${y(0)}${steps}H${x(lastMinute)}`}
            >
              <title>{name}</title>
            </path>
          );
        })}
      </svg>
      <figcaption className="row small">
        {items.map(({ id, name }, index) => (
          <span key={id} className={`series-key series-${index}`}>
            {name}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}

export function LeadersChart({ contest, view }: { contest: Contest; view: BoardView }) {
  const history = useQuery({
    queryKey: ['leaders', contest.id, view],
    queryFn: () => api.get<LeaderHistory>(`/contests/${contest.id}/leaders`, { view }),
    refetchInterval: REFETCH_MS,
  });
  const { startsAt, endsAt } = contest.period;
  const elapsedMinutes = (Math.min(serverNow(contest), Date.parse(endsAt)) - Date.parse(startsAt)) / 60_000;
  return (
    <section className="card padded" aria-label="The leaders over time">
      <Loaded query={history}>
        {({ items }) =>
          items.length > 0 ? (
            <Chart items={items} elapsedMinutes={elapsedMinutes} />
          ) : (
            <Empty icon={ChartLine} title="Nobody has scored yet" />
          )
        }
      </Loaded>
    </section>
  );
}
