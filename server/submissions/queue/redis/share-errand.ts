import type { ResultOf } from '../../../problems/workbench/judge.ts';
import type { LocalJudges } from '../judges.ts';
import type { Errand, ErrandKind, Orders } from '../orders.ts';
import type { ErrandOffers } from './errands.ts';

/** Sealing a larger one would hold up the server's other requests. */
const MAX_INPUT_LENGTH = 1024 * 1024;

type Result<Kind extends ErrandKind = ErrandKind> = ResultOf<Orders, Kind>;

interface Needs {
  local: LocalJudges;
  offers: ErrandOffers;
  /** In the order in which to ask them. */
  workerIds: string[];
}

function isTooLarge(order: Errand<ErrandKind>): boolean {
  return 'inputs' in order && order.inputs.reduce((sum, { length }) => sum + length, 0) > MAX_INPUT_LENGTH;
}

/** A failure may be that one machine's, and its time may have gone on fetching tests. */
function isWorthHaving(result: Result): boolean {
  if ('steps' in result) return true;
  if ('verdictNow' in result) return result.verdictNow !== 'JE';
  if ('cases' in result) return result.cases.every(({ verdict }) => verdict !== 'JE');
  const { verdict, outOfTime, counterexample, hints } = result;
  return verdict !== 'JE' && (!outOfTime || counterexample !== null || hints.length > 0);
}

/**
 * Gives an errand to the server's own judge and, if that is busy, to a worker as well. The first result stops the
 * other. So no worker can make an errand slower, whatever becomes of it.
 */
export function shareErrand<Kind extends ErrandKind>(
  { local, offers, workerIds }: Needs,
  kind: Kind,
  order: Errand<Kind>,
  callerLeft: AbortSignal,
): Promise<Result<Kind>> {
  if (workerIds.length === 0 || local.hasRoomFor(kind) || isTooLarge(order))
    return local.attend(kind, order, callerLeft);
  const settled = new AbortController();
  const signal = AbortSignal.any([callerLeft, settled.signal]);
  const here = local.attend(kind, order, signal);
  const askWorkers = async () => {
    for (const workerId of workerIds) {
      const result = (await offers.offer(workerId, kind, order, signal)) as Result | undefined;
      if (result) return isWorthHaving(result) ? result : undefined;
    }
    return undefined;
  };
  const elsewhere = askWorkers().then((result) => result ?? here);
  return Promise.race([here, elsewhere]).finally(() => settled.abort()) as Promise<Result<Kind>>;
}
