import { useMutation, useQuery } from '@tanstack/react-query';
import { KeyRound } from 'lucide-react';
import type { ApiToken, NewApiToken } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { DataBlock } from '../ui/data-block.tsx';
import { Field, Form } from '../ui/form.tsx';
import { formatDate } from '../ui/format.ts';
import { Empty, Loaded, Notice } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';

export function ApiTokens() {
  const tokens = useQuery({ queryKey: ['tokens'], queryFn: () => api.get<{ items: ApiToken[] }>('/tokens') });
  const onSuccess = () => tokens.refetch();
  const create = useMutation({
    mutationFn: (values: Record<string, string>) => api.post<NewApiToken>('/tokens', values),
    onSuccess,
  });
  const revoke = useMutation({ mutationFn: (id: number) => api.delete(`/tokens/${id}`), onSuccess });
  const columns: Column<ApiToken>[] = [
    { title: 'Name', cell: ({ name }) => name },
    { title: 'Created', cell: ({ createdAt }) => formatDate(createdAt) },
    {
      title: 'Revoke',
      hideTitle: true,
      className: 'number',
      cell: ({ id, name }) => (
        <button
          type="button"
          className="button compact danger"
          aria-label={`Revoke ${name}`}
          onClick={() => revoke.mutate(id)}
        >
          Revoke
        </button>
      ),
    },
  ];
  const fresh = tokens.data?.items.some(({ id }) => id === create.data?.id) ? create.data : undefined;
  return (
    <section className="card padded stack">
      <h2>API tokens</h2>
      <p className="muted">
        A script can act as you by sending a token in the header <code>Authorization: Bearer …</code>
      </p>
      <Form
        error={create.error}
        fields={['name']}
        onSubmit={(values, form) => create.mutate(values, { onSuccess: () => form.reset() })}
      >
        <Field label="Token name" name="name" placeholder="My laptop" autoComplete="off" required />
        <div>
          <button type="submit" className="button" disabled={create.isPending}>
            Create token
          </button>
        </div>
      </Form>
      {fresh && <Notice tone="good">Copy the token now. It will not be shown again.</Notice>}
      {fresh && <DataBlock title="New token" text={fresh.token} />}
      {revoke.error && <Notice tone="bad">{revoke.error.message}</Notice>}
      <Loaded query={tokens}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty icon={KeyRound} title="No tokens yet" />
          ) : (
            <Table label="API tokens" rows={items} columns={columns} keyOf={({ id }) => id} />
          )
        }
      </Loaded>
    </section>
  );
}
