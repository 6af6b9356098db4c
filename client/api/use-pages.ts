import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import type { Page } from '../../server/api-types.ts';
import { api, type Query } from './request.ts';

const POLL_MS = 2000;

interface Options<Item> {
  /** The list is fetched again while any item on its first page passes this. */
  pollWhile?(item: Item): boolean;
}

/** A list that comes a page at a time, newest first. Its data is the items of all the pages so far. */
export function usePages<Item>(
  key: string,
  path: string,
  query: Query = {},
  { pollWhile }: Options<Item> = {},
) {
  return useInfiniteQuery({
    queryKey: [key, path, query],
    queryFn: ({ pageParam }) => api.get<Page<Item>>(path, { ...query, before: pageParam }),
    initialPageParam: null as number | null,
    getNextPageParam: ({ next }) => next,
    select: ({ pages }) => pages.flatMap(({ items }) => items),
    placeholderData: keepPreviousData,
    staleTime: 0,
    refetchInterval: ({ state }) =>
      pollWhile && state.data?.pages[0]?.items.some(pollWhile) ? POLL_MS : false,
  });
}
