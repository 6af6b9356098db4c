import { useQuery } from '@tanstack/react-query';
import type { SiteSettings } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { readStored, writeStored } from '../ui/storage.ts';

export const SITE_QUERY = {
  queryKey: ['site'],
  async queryFn() {
    const settings = await api.get<SiteSettings>('/site');
    writeStored('site', settings);
    return settings;
  },
  staleTime: 60_000,
};

/** Until the server has answered, what it said last time, so that the site's name does not flicker. */
export function useSite(): SiteSettings {
  return useQuery(SITE_QUERY).data ?? readStored('site') ?? { name: 'powjudge', registration: 'open' };
}
