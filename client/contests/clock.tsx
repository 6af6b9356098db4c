import { Timer } from 'lucide-react';
import { useEffect, useState } from 'react';
import { counted } from '../ui/format.ts';
import type { Contest } from './queries.ts';

const DAY_SECONDS = 86_400;

export function serverNow({ clockOffsetMs }: Contest): number {
  return Date.now() + clockOffsetMs;
}

/** A virtual participant's scoreboard freezes as long after their start as the original did. */
export function ownFreeze({ freezesAt, startsAt, period }: Contest): string | null {
  const delayMs = Date.parse(period.startsAt) - Date.parse(startsAt);
  return freezesAt && new Date(Date.parse(freezesAt) + delayMs).toISOString();
}

/** As 1:05. */
export function formatMinute(minutes: number): string {
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

/** As 2 days 1 h 5 min. */
export function formatDuration(minutes: number): string {
  const [days, hours] = [Math.floor(minutes / 1440), Math.floor(minutes / 60) % 24];
  const parts = [days && counted(days, 'day'), hours && `${hours} h`, minutes % 60 && `${minutes % 60} min`];
  return parts.filter(Boolean).join(' ');
}

export function formatLength(from: string, to: string): string {
  return formatDuration(Math.round((Date.parse(to) - Date.parse(from)) / 60_000));
}

function formatSeconds(seconds: number): string {
  if (seconds >= 2 * DAY_SECONDS)
    return `${Math.floor(seconds / DAY_SECONDS)} days ${Math.floor((seconds % DAY_SECONDS) / 3600)} h`;
  return `${formatMinute(Math.floor(seconds / 60))}:${String(seconds % 60).padStart(2, '0')}`;
}

function describeTime({ period, format, phase, exam }: Contest, now: number): string {
  const until = (instant: string) => formatSeconds(Math.ceil((Date.parse(instant) - now) / 1000));
  if (now < Date.parse(period.startsAt)) return `Starts in ${until(period.startsAt)}`;
  if (exam?.awaitsStart && now < Date.parse(period.endsAt)) return `Closes in ${until(period.endsAt)}`;
  if (now < Date.parse(period.endsAt))
    return `${format === 'homework' && !exam ? 'Due' : 'Ends'} in ${until(period.endsAt)}`;
  if (now < Date.parse(period.closesAt)) return `Late work closes in ${until(period.closesAt)}`;
  return phase === 'ended' ? 'Ended' : 'Time is up';
}

export function Countdown({ contest }: { contest: Contest }) {
  const [text, setText] = useState(() => describeTime(contest, serverNow(contest)));
  useEffect(() => {
    const update = () => setText(describeTime(contest, serverNow(contest)));
    update();
    const timer = setInterval(update, 250);
    return () => clearInterval(timer);
  }, [contest]);
  return (
    <span className="label countdown" role="timer">
      <Timer /> {text}
    </span>
  );
}
