// The two ways to follow a submission: a reply that waits, and a stream of events.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Response } from 'express';
import type { User } from '../accounts/schemas.ts';
import { openEventStream } from '../http/event-stream.ts';
import { untilClosed } from '../http/route.ts';
import type { Services } from '../services.ts';
import { submissionState } from './schemas.ts';
import { viewSubmission } from './views.ts';

/** Tests can finish faster than anyone can watch. */
const MIN_EVENT_GAP_MS = 100;
const LONG_QUEUE = 50;

/** A queued submission moves up without any event of its own. Far back, there is no hurry to say so. */
function refreshMs(queuePosition: number | null): number {
  return (queuePosition ?? 0) > LONG_QUEUE ? 4000 : 1000;
}

export async function waitUntilJudged(
  { live, submissions }: Services,
  id: number,
  seconds: number,
  response: Response,
): Promise<void> {
  const isJudged = () => !live.testsOf(id) && submissions.find(id)?.verdict !== null;
  if (isJudged()) return;
  const closed = untilClosed(response);
  await new Promise<void>((resolve) => {
    const timer = setTimeout(resolve, seconds * 1000);
    closed.addEventListener('abort', () => {
      clearTimeout(timer);
      resolve();
    });
    live.watch(id, closed, () => isJudged() && resolve());
  });
}

export async function streamSubmission(
  services: Services,
  viewer: User,
  id: number,
  response: Response,
): Promise<void> {
  const closed = untilClosed(response);
  const stream = openEventStream(response);
  let [changed, ended] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
  services.live.watch(id, closed, () => (services.live.testsOf(id) ? changed : ended).resolve());
  while (!closed.aborted) {
    [changed, ended] = [Promise.withResolvers(), Promise.withResolvers()];
    const state = submissionState.parse(await viewSubmission(services, viewer, id));
    stream.send(state);
    if (state.status === 'done') break;
    const progressed = Promise.all([changed.promise, sleep(MIN_EVENT_GAP_MS)]);
    const refresh = sleep(refreshMs(state.queuePosition), undefined, { ref: false });
    await Promise.race([ended.promise, progressed, refresh]);
  }
  stream.end();
}
