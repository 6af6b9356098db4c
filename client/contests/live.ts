import { useEffect } from 'react';
import type { ContestEvent } from '../../server/api-types.ts';
import { useSession } from '../accounts/session.ts';
import { SESSION_KEY } from '../api/query-client.ts';
import { useStreamTurn } from '../api/stream-turn.ts';
import { ownFreeze, serverNow } from './clock.tsx';
import { type Contest, refresh } from './queries.ts';
import { type BoardView, receiveUpdate } from './scoreboard/queries.ts';

/** A whole hall hears an event at once, and should not ask the server in the same instant. */
const SPREAD_MS = 800;
const RETRY_MS = 5000;
/** `setTimeout` fires at once for a delay of more than 24 days. */
const MAX_DELAY_MS = 24 * 60 * 60 * 1000;

function refreshSoon(...keys: string[]): void {
  setTimeout(() => refresh(...keys), Math.random() * SPREAD_MS);
}

function refreshWithoutStream(view: BoardView | undefined): void {
  refreshSoon('contest', 'clarifications', ...(view ? ['scoreboard'] : []));
}

/** For a page that is in sight while other tabs have the browser's streams. */
function poll(view: BoardView | undefined): () => void {
  const timer = setInterval(() => refreshWithoutStream(view), RETRY_MS);
  return () => clearInterval(timer);
}

function listen(contestId: number, view: BoardView | undefined): () => void {
  let events: EventSource;
  let reopening: number | undefined;
  const open = () => {
    events = new EventSource(`/api/contests/${contestId}/events${view ? `?view=${view}` : ''}`);
    events.onopen = () => refreshSoon('contest', 'clarifications');
    events.onmessage = ({ data }) => {
      const event: ContestEvent = JSON.parse(data);
      if (event.type === 'contest') refreshSoon('contest', 'problems');
      else if (event.type === 'clarifications') refreshSoon('clarifications');
      else if (view) receiveUpdate(contestId, view, event);
    };
    // The browser reconnects by itself, except after a refusal such as a proxy's while the server restarts.
    events.onerror = () => {
      if (events.readyState !== EventSource.CLOSED) return;
      // The viewer may have lost their access, or the server may have too many streams.
      refreshWithoutStream(view);
      reopening = window.setTimeout(open, RETRY_MS);
    };
  };
  open();
  return () => {
    clearTimeout(reopening);
    events.close();
  };
}

/** Keeps a contest's pages up to date, and with `view` its scoreboard too. */
export function useLiveContest(contest: Contest, view: BoardView | undefined): void {
  const turn = useStreamTurn(true);
  const { id } = contest;
  const isVirtual = contest.participant?.virtual;
  // biome-ignore lint/correctness/useExhaustiveDependencies: a virtual participant is given another board
  useEffect(() => {
    if (turn === 'unneeded') return undefined;
    return turn === 'granted' ? listen(id, view) : poll(view);
  }, [id, view, turn, isVirtual]);

  useEffect(() => {
    const { period, closesAt, now } = contest;
    const moments = [...Object.values(period), ownFreeze(contest) ?? now, closesAt].map((instant) =>
      Date.parse(instant),
    );
    const next = Math.min(...moments.filter((moment) => moment > Date.parse(now)));
    const delay = Math.min(next - serverNow(contest), MAX_DELAY_MS);
    const timer = setTimeout(() => refreshSoon('contest', 'clarifications', 'problems'), delay);
    return () => clearTimeout(timer);
  }, [contest]);
}

/** The session says whether the rest of the site is closed, which changes as the viewer's clock starts and stops. */
export function useExamSession({ id, exam, isCompeting }: Contest): void {
  const isClosedToThem = useSession().data?.inExam === id;
  const isOutdated = (exam?.closesSite === true && isCompeting) !== isClosedToThem;
  useEffect(() => {
    if (isOutdated) refresh(...SESSION_KEY);
  }, [isOutdated]);
}
