import type { Profile } from '../../server/api-types.ts';
import { counted, formatDate } from '../ui/format.ts';
import { useMediaQuery } from '../ui/use-media-query.ts';

const CELL = 14;
const LABEL_HEIGHT = 16;
/** The fewest submissions for each shade. */
const LEVELS = [1, 3, 6, 12];
const MONTH = new Intl.DateTimeFormat('en', { month: 'short' });

function isoDay(date: Date): string {
  const twoDigits = (value: number) => String(value).padStart(2, '0');
  return `${date.getFullYear()}-${twoDigits(date.getMonth() + 1)}-${twoDigits(date.getDate())}`;
}

/** The days up to today, starting on a Monday. */
function recentDays(weeks: number): Date[] {
  const today = new Date();
  const count = 7 * (weeks - 1) + ((today.getDay() + 6) % 7) + 1;
  return Array.from(
    { length: count },
    (_, index) => new Date(today.getFullYear(), today.getMonth(), today.getDate() - (count - 1 - index)),
  );
}

export function ActivityCalendar({ activity }: { activity: Profile['activity'] }) {
  const weeks = useMediaQuery('(max-width: 640px)') ? 22 : 53;
  const byDay = new Map(activity.map(({ day, submissions }) => [day, submissions]));
  const cells = recentDays(weeks).map((date, index) => ({
    date,
    submissions: byDay.get(isoDay(date)) ?? 0,
    x: CELL * Math.floor(index / 7),
    y: LABEL_HEIGHT + CELL * (index % 7),
  }));
  const monthStarts = cells.filter(
    ({ date, x, y }) => y === LABEL_HEIGHT && date.getDate() <= 7 && x < CELL * (weeks - 1),
  );
  const total = activity.reduce((sum, { submissions }) => sum + submissions, 0);
  const summary = `${counted(total, 'submission')} on ${counted(activity.length, 'day')} in the past year`;
  return (
    <>
      <p className="muted">{summary}</p>
      <svg
        className="calendar"
        viewBox={`0 0 ${CELL * weeks} ${LABEL_HEIGHT + 7 * CELL}`}
        role="img"
        aria-label="Calendar of submissions"
      >
        {monthStarts.map(({ date, x }) => (
          <text key={x} x={x} y={10}>
            {MONTH.format(date)}
          </text>
        ))}
        {cells.map(({ date, submissions, x, y }) => (
          <rect
            key={isoDay(date)}
            x={x}
            y={y}
            width={CELL - 3}
            height={CELL - 3}
            rx={2}
            data-level={LEVELS.filter((least) => submissions >= least).length}
          >
            <title>{`${formatDate(date)}: ${counted(submissions, 'submission')}`}</title>
          </rect>
        ))}
      </svg>
    </>
  );
}
