import { useState } from 'react';
import type { NewTests, ProblemDraft, SavedDraft } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { DropZone } from '../ui/drop-zone.tsx';
import { CodeField, Field, Form, OptionList, type Options, SelectField } from '../ui/form.tsx';
import { LeaveGuard } from '../ui/leave-guard.tsx';
import { Notice, Spinner } from '../ui/states.tsx';
import { Tabs } from '../ui/tabs.tsx';
import { NoteList } from './notes.tsx';
import { draftPath, upload, useChange } from './queries.ts';

const WAYS: { id: NewTests['from']; content: string }[] = [
  { id: 'text', content: 'Type one' },
  { id: 'uploads', content: 'From files' },
  { id: 'generator', content: 'Generate' },
];

/** Where a test can go. With subtasks, every hidden test must be in one. */
export function testFolders({ subtasks }: ProblemDraft): Options {
  const hidden: Options = subtasks.map(({ name }) => [`secret/${name}`, `Subtask ${name}`]);
  return [
    ...(hidden.length > 0 ? hidden : [['secret', 'Hidden tests'] as Options[number]]),
    ['sample', 'Samples'],
  ];
}

const NOTHING_TYPED = { input: '', answer: '' };

interface TypedProps {
  draft: ProblemDraft;
  typed: typeof NOTHING_TYPED;
  onType(typed: typeof NOTHING_TYPED): void;
}

function describeArguments(signature: string): string {
  const owner = /^class (\S+)/.exec(signature)?.[1];
  const lines = owner
    ? `A line of names, as in ["${owner}", …], then a line with a list of arguments for each, as in [[…], …].`
    : `One line of JSON for each argument of ${signature}.`;
  const list = signature.includes('ListNode') ? ' A ListNode is [1,2,3], or [] for none.' : '';
  const tree = signature.includes('TreeNode') ? ' A TreeNode goes level by level, as in [1,null,2].' : '';
  return lines + list + tree;
}

function TypedFields({ draft: { settings, reference }, typed, onType }: TypedProps) {
  const kind = settings?.kind ?? 'standard-input';
  const help = {
    'standard-input': undefined,
    function: describeArguments(settings?.signature ?? ''),
    interactive: 'Only the interactor reads it. Contestants never see it, even in a sample.',
  }[kind];
  const answerHelp = reference ? 'Leave empty to take it from the reference.' : undefined;
  return (
    <div className="columns">
      <CodeField
        label="Input"
        name="input"
        rows={4}
        help={help}
        value={typed.input}
        onChange={({ target }) => onType({ ...typed, input: target.value })}
      />
      <CodeField
        label="Answer"
        name="answer"
        value={typed.answer}
        onChange={({ target }) => onType({ ...typed, answer: target.value })}
        rows={4}
        help={kind === 'interactive' ? 'Optional, and also for the interactor.' : answerHelp}
      />
    </div>
  );
}

function GeneratorFields({ generators }: { generators: string[] }) {
  if (generators.length === 0)
    return <Notice>Describe the input under Input, or add a generator under Programs.</Notice>;
  return (
    <div className="columns">
      <SelectField label="Generator" name="generator" options={generators.map((name) => [name, name])} />
      <Field label="Size" name="size" defaultValue="100" required />
      <Field label="Arguments" name="args" placeholder="Optional" />
      <Field label="How many" name="count" type="number" min={1} max={100} defaultValue={5} required />
    </div>
  );
}

async function uploadInTurn(files: File[]): Promise<string[]> {
  const uploads: string[] = [];
  for (const file of files) uploads.push(await upload(file));
  return uploads;
}

export function AddTests({ draft }: { draft: ProblemDraft }) {
  const [from, setFrom] = useState<NewTests['from']>('text');
  // Held here, so that a look at another way of adding tests does not drop it.
  const [typed, setTyped] = useState(NOTHING_TYPED);
  const folders = testFolders(draft);
  const [chosen, choose] = useState(draft.tests.length === 0 ? 'sample' : '');
  const [folder] = folders.find(([value]) => value === chosen) ?? folders[0] ?? [];
  const add = useChange(draft.slug, async (source: object | File[]) => {
    const details = Array.isArray(source) ? { uploads: await uploadInTurn(source) } : source;
    return api.post<SavedDraft>(`${draftPath(draft.slug)}/tests`, {
      revision: draft.revision,
      from,
      folder,
      ...details,
    });
  });
  const submit = ({ args = '', count, ...values }: Record<string, string>) => {
    if (from === 'text') add.mutate(values, { onSuccess: () => setTyped(NOTHING_TYPED) });
    else add.mutate({ ...values, count: Number(count), args: args.split(/\s+/).filter(Boolean) });
  };
  // Said in full, so that nobody adds one by a stray click.
  const typedAction = typed.input === '' ? 'Add a test with empty input' : 'Add the test';
  const selectWay = (way: NewTests['from']) => {
    setFrom(way);
    add.reset();
    // A heap of tests is rarely meant to be public.
    if (way !== 'text') choose('');
  };
  return (
    <section className="stack add-tests">
      <div className="row">
        <h2>Add tests</h2>
        <Tabs look="pills" label="How to add tests" tabs={WAYS} selected={from} onSelect={selectWay} />
        <label className="row push">
          To
          <select
            className="input"
            aria-label="Where the tests go"
            value={folder}
            onChange={({ target }) => choose(target.value)}
          >
            <OptionList options={folders} />
          </select>
        </label>
      </div>
      <Form
        key={from}
        error={add.error}
        fields={from === 'uploads' ? [] : ['input', 'size', 'count']}
        onSubmit={submit}
      >
        {from === 'text' && <TypedFields draft={draft} typed={typed} onType={setTyped} />}
        {from === 'generator' && <GeneratorFields generators={draft.generators} />}
        {from === 'uploads' ? (
          <DropZone multiple isBusy={add.isPending} onFiles={add.mutate}>
            <strong>Drop test files or a zip here, or choose them</strong>
            <span className="muted">Such as 1.in with 1.out. Missing answers come from the reference.</span>
          </DropZone>
        ) : (
          <div>
            <button
              type="submit"
              className="button primary"
              disabled={add.isPending || (from === 'generator' && draft.generators.length === 0)}
            >
              {add.isPending && <Spinner />} {from === 'text' ? typedAction : 'Generate tests'}
            </button>
          </div>
        )}
      </Form>
      {typed.input + typed.answer !== '' && <LeaveGuard />}
      {add.data?.skipped?.length ? (
        <Notice tone="warn">
          Some files were left out.
          <NoteList notes={add.data.skipped} />
        </Notice>
      ) : null}
    </section>
  );
}
