import { FlaskConical, Layers } from 'lucide-react';
import { useState } from 'react';
import type { ProblemDraft, TestAction } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { ConfirmButton } from '../ui/dialog.tsx';
import { OptionList } from '../ui/form.tsx';
import { counted, formatBytes } from '../ui/format.ts';
import { Empty, Notice, Spinner } from '../ui/states.tsx';
import { type Column, Table } from '../ui/table.tsx';
import { AddTests, testFolders } from './add-tests.tsx';
import { draftPath, useChange } from './queries.ts';
import { SubtasksDialog } from './subtasks-dialog.tsx';
import { type Test, TestDialog } from './test-dialog.tsx';

function BulkActions({
  draft,
  tests,
  act,
}: {
  draft: ProblemDraft;
  tests: string[];
  act(action: TestAction): void;
}) {
  return (
    <>
      <select
        className="input"
        aria-label="Move the ticked tests"
        value=""
        onChange={({ target }) => act({ action: 'move', tests, folder: target.value })}
      >
        <OptionList options={[['', 'Move to…'], ...testFolders(draft)]} />
      </select>
      {draft.reference && (
        <button type="button" className="button" onClick={() => act({ action: 'answer', tests })}>
          Take answers from the reference
        </button>
      )}
      <ConfirmButton
        action="Remove"
        question={`Remove ${counted(tests.length, 'test')}?`}
        consequence="They are taken out of the package."
        onConfirm={() => act({ action: 'remove', tests })}
      />
    </>
  );
}

export function TestsSection({ draft }: { draft: ProblemDraft }) {
  const { slug, revision, tests, subtasks } = draft;
  const [ticked, setTicked] = useState<string[]>([]);
  const [dialog, setDialog] = useState<'subtasks' | Test>();
  const change = useChange(slug, (action: TestAction) =>
    api.patch<ProblemDraft>(`${draftPath(slug)}/tests`, { revision, ...action }),
  );
  const tickedSet = new Set(ticked);
  const chosen = tests.map(({ name }) => name).filter((name) => tickedSet.has(name));
  const tick = (name: string, isOn: boolean) =>
    setTicked(isOn ? [...chosen, name] : chosen.filter((other) => other !== name));
  const columns: Column<Test>[] = [
    {
      title: 'Tick',
      hideTitle: true,
      className: 'tight',
      cell: ({ name }) => (
        <input
          type="checkbox"
          aria-label={`Tick ${name}`}
          checked={tickedSet.has(name)}
          onChange={({ target }) => tick(name, target.checked)}
        />
      ),
    },
    {
      title: 'Test',
      cell: (test) => (
        <button type="button" className="plain-link link-button" onClick={() => setDialog(test)}>
          {test.name}
        </button>
      ),
    },
    { title: 'Input', className: 'number muted', cell: ({ inputBytes }) => formatBytes(inputBytes) },
    {
      title: 'Answer',
      className: 'number muted',
      cell: ({ answerBytes }) => (answerBytes === null ? '–' : formatBytes(answerBytes)),
    },
  ];
  const close = () => setDialog(undefined);
  const allTicked = chosen.length === tests.length;
  return (
    <div className="stack">
      <AddTests draft={draft} />
      <div className="row">
        <h2>{counted(tests.length, 'test')}</h2>
        {tests.length > 0 && (
          <button
            type="button"
            className="button quiet compact"
            onClick={() => setTicked(allTicked ? [] : tests.map(({ name }) => name))}
          >
            {allTicked ? 'Tick none' : 'Tick all'}
          </button>
        )}
        {change.isPending && <Spinner />}
        <div className="row push">
          {chosen.length > 0 && (
            <BulkActions
              draft={draft}
              tests={chosen}
              act={(action) => change.mutate(action, { onSuccess: () => setTicked([]) })}
            />
          )}
          <button type="button" className="button" onClick={() => setDialog('subtasks')}>
            <Layers /> {subtasks.length > 0 ? counted(subtasks.length, 'subtask') : 'Subtasks'}
          </button>
        </div>
      </div>
      {change.error && <Notice tone="bad">{change.error.message}</Notice>}
      {tests.length === 0 ? (
        <Empty icon={FlaskConical} title="No tests yet">
          Samples are shown in the statement. The others stay hidden.
        </Empty>
      ) : (
        <Table label="Tests" rows={tests} columns={columns} keyOf={({ name }) => name} />
      )}
      {dialog === 'subtasks' && <SubtasksDialog draft={draft} onClose={close} />}
      {typeof dialog === 'object' && <TestDialog draft={draft} test={dialog} onClose={close} />}
    </div>
  );
}
