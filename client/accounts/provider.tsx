// The way to the provider of single sign-on, and what it may have refused.
import { useMutation, useQuery } from '@tanstack/react-query';
import { api } from '../api/request.ts';
import { Notice, Spinner } from '../ui/states.tsx';
import { useSearchParam } from '../ui/use-search-param.ts';

/** Calls a route that answers with an address, and leaves for it. */
export function useDeparture(path: string) {
  return useMutation({
    mutationFn: (body: object | undefined) => api.post<{ url: string }>(path, body),
    onSuccess: ({ url }) => location.assign(url),
  });
}

export function ProviderButton({ provider, next }: { provider: string; next: string }) {
  const start = useDeparture('/auth/oidc/start');
  return (
    <>
      {start.error && <Notice tone="bad">{start.error.message}</Notice>}
      <button
        type="button"
        className="button primary"
        disabled={start.isPending}
        onClick={() => start.mutate({ next })}
      >
        {start.isPending && <Spinner />}
        Sign in with {provider}
      </button>
    </>
  );
}

export function ProviderRefusal() {
  const [ticket] = useSearchParam('refusal');
  const refusal = useQuery({
    queryKey: ['refusal', ticket],
    queryFn: () => api.get<{ message: string }>('/auth/oidc/refusal', { ticket }),
    enabled: ticket !== '',
  });
  return refusal.data ? <Notice tone="bad">{refusal.data.message}.</Notice> : null;
}
