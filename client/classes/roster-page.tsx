import './classes.css';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Users } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'react-router';
import type {
  ClassSummary,
  Encoding,
  RosterOutcome,
  RosterPreview,
  RosterRequest,
} from '../../server/api-types.ts';
import { useClassQuery } from '../api/class-query.ts';
import { api } from '../api/request.ts';
import { CheckField, SelectField } from '../ui/form.tsx';
import { counted } from '../ui/format.ts';
import { LeaveGuard } from '../ui/leave-guard.tsx';
import { Page } from '../ui/page.tsx';
import { useSite } from '../ui/site.ts';
import { Empty, Loaded, Loading, Notice, Spinner } from '../ui/states.tsx';
import { useClassChange, useClassPath } from './queries.ts';
import { RosterColumns } from './roster-columns.tsx';
import { ImportOutcome } from './roster-outcome.tsx';
import { isImported, RosterRows, summariseRows } from './roster-rows.tsx';
import { RosterSource } from './roster-source.tsx';

interface PreviewProps {
  source: RosterRequest;
  isImporting: boolean;
  onImport(request: RosterRequest): void;
}

function Preview({ source, isImporting, onImport }: PreviewProps) {
  const path = `${useClassPath()}/roster/preview`;
  const [corrections, setCorrections] = useState<RosterRequest>({});
  const { provider } = useSite();
  const [viaProvider, setViaProvider] = useState(true);
  const request = { ...source, ...corrections };
  const preview = useQuery({
    queryKey: ['roster', path, request],
    queryFn: () => api.post<RosterPreview>(path, request),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  if (preview.error) return <Notice tone="bad">{preview.error.message}</Notice>;
  if (!preview.data) return <Loading what="Reading the roster" />;
  const { rows, warnings, columns, headerLine, encodings } = preview.data;
  const { choices = {}, mapping = preview.data.mapping } = corrections;
  const count = rows.filter(isImported).length;
  return (
    <>
      {warnings.map((warning) => (
        <Notice key={warning} tone="warn">
          {warning}.
        </Notice>
      ))}
      {encodings.length > 1 && (
        <section className="card padded">
          <SelectField
            label="Encoding"
            name="encoding"
            help="The file does not say what it is in. Choose the one in which the names read rightly."
            options={encodings.map(({ encoding, sample }) => [encoding, `${sample} (${encoding})`])}
            value={corrections.encoding ?? 'windows-1252'}
            // The columns' titles may read differently now.
            onChange={({ target }) => setCorrections({ encoding: target.value as Encoding })}
          />
        </section>
      )}
      <RosterColumns
        columns={columns}
        mapping={mapping}
        headerLine={headerLine}
        // With other columns a row may mean another account, so the choices start afresh.
        onCorrect={(correction) => setCorrections({ ...corrections, ...correction, choices: {} })}
      />
      {provider && (
        <section className="card padded">
          <CheckField
            label={`Students sign in with ${provider}`}
            name="viaProvider"
            help="Each place that nobody has taken goes to whoever it confirms to have the address. Only a row without one gets a slip."
            checked={viaProvider}
            onChange={({ target }) => setViaProvider(target.checked)}
          />
        </section>
      )}
      <section className="card">
        <div className="row class-toolbar">
          <h2>Preview</h2>
          <output className="muted">{summariseRows(rows)}</output>
          <button
            type="button"
            className="button primary push"
            disabled={count === 0 || isImporting || preview.isPlaceholderData}
            onClick={() => onImport({ ...request, viaProvider: viaProvider && provider !== null })}
          >
            {isImporting && <Spinner />} Import {counted(count, 'student')}
          </button>
        </div>
        {rows.length === 0 ? (
          <Empty icon={Users} title="Nobody found">
            Choose the column that holds the names.
          </Empty>
        ) : (
          <RosterRows
            rows={rows}
            choices={choices}
            onChoose={(line, choice) =>
              setCorrections({ ...corrections, choices: { ...choices, [line]: choice } })
            }
          />
        )}
      </section>
    </>
  );
}

function Importer({ target }: { target: ClassSummary }) {
  const [{ source, attempt }, setChosen] = useState<{ source?: RosterRequest | undefined; attempt: number }>({
    attempt: 0,
  });
  const [isStarted, setStarted] = useState(false);
  const store = useClassChange((request: RosterRequest) =>
    api.post<RosterOutcome>(`/classes/${target.id}/roster`, request),
  );
  if (!target.canManage) return <Notice tone="bad">Only the instructor can import a roster.</Notice>;
  if (store.data) return <ImportOutcome target={target} {...store.data} />;
  return (
    <>
      <div onChange={() => setStarted(true)}>
        <RosterSource onChoose={(chosen) => setChosen({ source: chosen, attempt: attempt + 1 })} />
      </div>
      {isStarted && <LeaveGuard question="Leave without importing?" action="Drop the roster" />}
      {store.error && <Notice tone="bad">{store.error.message}</Notice>}
      {source && (
        <Preview key={attempt} source={source} isImporting={store.isPending} onImport={store.mutate} />
      )}
    </>
  );
}

export function RosterPage() {
  const path = useClassPath();
  const query = useClassQuery<ClassSummary>(path);
  return (
    <Page
      title="Import a roster"
      subtitle={query.data && <Link to={`${path}/students`}>{query.data.name}</Link>}
    >
      <Loaded query={query}>{(target) => <Importer target={target} />}</Loaded>
    </Page>
  );
}
