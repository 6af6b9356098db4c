import { useMutation, useQuery } from '@tanstack/react-query';
import { queryClient } from '../api/query-client.ts';
import { api } from '../api/request.ts';

export function useSettings<Reply>(path: string, refetchInterval: number | false = false) {
  return useQuery({
    queryKey: ['admin', path],
    queryFn: () => api.get<Reply>(path),
    staleTime: 0,
    refetchInterval,
  });
}

/** A change after which the admins' settings, and what visitors are told, are fetched again. */
export function useSettingsChange<Values = void, Reply = unknown>(
  change: (values: Values) => Promise<Reply>,
) {
  return useMutation({
    mutationFn: change,
    onSuccess: () =>
      Promise.all(['admin', 'site'].map((key) => queryClient.invalidateQueries({ queryKey: [key] }))),
    // What was sent may hold a secret.
    gcTime: 0,
  });
}

/** What was typed as a list, with commas or line breaks between. */
export function listIn(text = '', separator = /[\s,;]+/): string[] {
  return text
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}
