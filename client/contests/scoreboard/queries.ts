import { useQuery } from '@tanstack/react-query';
import type { BoardUpdate, Scoreboard } from '../../../server/api-types.ts';
import { queryClient } from '../../api/query-client.ts';
import { api } from '../../api/request.ts';
import { useSearchParam } from '../../ui/use-search-param.ts';
import type { Contest } from '../queries.ts';
import { applyUpdate } from './ranking.ts';

export type BoardView = 'public' | 'unfrozen';

const KEPT_UPDATES = 30;
const SPREAD_MS = 1500;
/** Events keep the board current. This covers for a proxy that holds them back. */
const QUIET_REFETCH_MS = 120_000;

interface Feed {
  /** The updates since the board was last asked for, some of which arrive before it does. */
  updates: BoardUpdate[];
  latestVersion?: string;
  isChecking?: boolean;
}

const feeds = new Map<string, Feed>();

function feedOf(contestId: number, view: BoardView): Feed {
  const feed = feeds.get(`${contestId} ${view}`) ?? { updates: [] };
  feeds.set(`${contestId} ${view}`, feed);
  return feed;
}

export function useBoardView({ isStaff }: Contest): BoardView {
  return useSearchParam('view')[0] === 'unfrozen' && isStaff ? 'unfrozen' : 'public';
}

export function useScoreboard(contestId: number, view: BoardView) {
  return useQuery({
    queryKey: ['scoreboard', contestId, view],
    async queryFn() {
      const feed = feedOf(contestId, view);
      feed.updates = [];
      const board = await api.get<Scoreboard>(`/contests/${contestId}/scoreboard`, { view });
      return feed.updates.reduce(applyUpdate, board);
    },
    structuralSharing: false,
    staleTime: QUIET_REFETCH_MS,
    refetchInterval: QUIET_REFETCH_MS,
  });
}

export function receiveUpdate(contestId: number, view: BoardView, update: BoardUpdate): void {
  const queryKey = ['scoreboard', contestId, view];
  const feed = feedOf(contestId, view);
  feed.updates = [...feed.updates.slice(1 - KEPT_UPDATES), update];
  feed.latestVersion = update.version;
  queryClient.setQueryData<Scoreboard>(queryKey, (board) => board && applyUpdate(board, update));
  if (feed.isChecking) return;
  const checkSoon = () => setTimeout(refetchIfBehind, Math.random() * SPREAD_MS);
  const refetchIfBehind = () => {
    feed.isChecking = queryClient.isFetching({ queryKey }) > 0;
    if (feed.isChecking) checkSoon();
    else if (queryClient.getQueryData<Scoreboard>(queryKey)?.version !== feed.latestVersion)
      queryClient.invalidateQueries({ queryKey });
  };
  feed.isChecking = true;
  checkSoon();
}
