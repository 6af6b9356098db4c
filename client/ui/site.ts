import { useQuery } from '@tanstack/react-query';
import type { SiteView } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { readStored, writeStored } from './storage.ts';

const UNKNOWN: SiteView = {
  ...{ name: 'powjudge', registration: 'open', requireSignIn: false, contact: '' },
  ...{ provider: null, allowsPasswords: true, sendsMail: false },
};

export const SITE_QUERY = {
  queryKey: ['site'],
  async queryFn() {
    const settings = await api.get<SiteView>('/site');
    writeStored('site', settings);
    return settings;
  },
  staleTime: 60_000,
};

export function lastKnownSite(): SiteView | undefined {
  return readStored('site');
}

/** Until the server has answered, what it said last time, so that the site's name does not flicker. */
export function useSite(): SiteView {
  return useQuery(SITE_QUERY).data ?? { ...UNKNOWN, ...lastKnownSite() };
}
