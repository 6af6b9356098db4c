import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Link } from 'react-router';
import type { InputPreview, ProblemDraft, SavedDraft } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { DataBlock } from '../ui/data-block.tsx';
import { CodeField, Form } from '../ui/form.tsx';
import { LeaveGuard } from '../ui/leave-guard.tsx';
import { Prose } from '../ui/prose.tsx';
import { Notice, Spinner } from '../ui/states.tsx';
import { testFolders } from './add-tests.tsx';
import { InputLineForm } from './input-line-form.tsx';
import { draftPath, useChange, useSettled } from './queries.ts';
import { SaveStatus } from './save-controls.tsx';

const EXAMPLE = 't: 1..100\nrepeat t:\n  n: 1..2e5, k: 0..10^18\n  a: list(n, 1..10^9)\nsum n <= 2e5';
const FUNCTION_EXAMPLE = 'nums: list(1..10^5, -10^9..10^9)\nk: 1..length(nums)';

function Preview({ slug, text }: { slug: string; text: string }) {
  const description = useSettled(text);
  const { data, error } = useQuery({
    queryKey: ['input-preview', slug, description],
    queryFn: () => api.post<InputPreview>(`${draftPath(slug)}/input/preview`, { description }),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const fault = error?.message ?? data?.fault;
  if (fault) return <Notice tone="warn">{fault}</Notice>;
  if (!data?.constraintsHtml)
    return (
      <p className="muted">
        From a few lines come the validator, the generators, the statement's constraints and starter code.
        Explain then works on this problem too.
      </p>
    );
  return (
    <>
      <h2>Constraints</h2>
      <Prose html={data.constraintsHtml} />
      {data.example !== null && <DataBlock title="A small input" text={data.example} />}
    </>
  );
}

function AddUsualTests({ draft }: { draft: ProblemDraft }) {
  const { slug, revision, reference, tests, settings } = draft;
  const [countBefore, setCountBefore] = useState(0);
  const [folder] = testFolders(draft)[0] ?? [];
  const add = useChange(slug, () =>
    api.post<SavedDraft>(`${draftPath(slug)}/tests`, { revision, from: 'description', folder }),
  );
  if (!reference && settings?.kind !== 'interactive')
    return (
      <Notice>
        Next, add an accepted solution under <Link to={`/manage/problems/${slug}/programs`}>Programs</Link>.
        Tests can then be made here with one click.
      </Notice>
    );
  const start = () => {
    setCountBefore(tests.length);
    add.mutate();
  };
  return (
    <>
      <div className="row">
        <button type="button" className="button" disabled={add.isPending} onClick={start}>
          {add.isPending && <Spinner />} Add small, edge and largest tests
        </button>
        {add.isSuccess && (
          <span role="status">
            Added {tests.length - countBefore}.{' '}
            <Link to={`/manage/problems/${slug}/tests`}>See the tests</Link>
          </span>
        )}
      </div>
      {add.error && <Notice tone="bad">{add.error.message}</Notice>}
    </>
  );
}

export function InputSection({ draft }: { draft: ProblemDraft }) {
  const { slug, input: saved, settings } = draft;
  // The revision at which the edit began, so that someone else's save meanwhile is a conflict.
  const [edited, setEdited] = useState<{ text: string; revision: number }>();
  const text = edited?.text ?? saved;
  const setText = (next: string) => setEdited({ revision: draft.revision, ...edited, text: next });
  const isUnsaved = text.trimEnd() !== saved.trimEnd();
  const isFunction = settings?.kind === 'function';
  const save = useChange(slug, () =>
    api.put<SavedDraft>(`${draftPath(slug)}/input`, {
      revision: edited?.revision ?? draft.revision,
      description: text,
    }),
  );
  const submit = () =>
    save.mutate(undefined, {
      onSuccess: () => setEdited(undefined),
      onError: () => setEdited({ text, revision: draft.revision }),
    });
  if (settings?.signature.startsWith('class ') && isFunction && !saved)
    return (
      <Notice>
        The calls to a class cannot be described. Write a validator and a generator under Programs.
      </Notice>
    );
  return (
    <div className="markdown-editor input-description">
      <div className="stack">
        <Form error={save.error} fields={['description']} onSubmit={submit} onEdit={save.reset}>
          <CodeField
            label="Description"
            name="description"
            rows={9}
            placeholder={isFunction ? FUNCTION_EXAMPLE : EXAMPLE}
            help={
              isFunction
                ? `One line for each parameter of ${settings.signature}.`
                : 'One line for each line of the input.'
            }
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
          <div className="row">
            <button type="submit" className="button primary" disabled={save.isPending}>
              {save.isPending && <Spinner />} Save
            </button>
            <SaveStatus isUnsaved={isUnsaved} />
          </div>
        </Form>
        <InputLineForm text={text} isFunction={isFunction} onChange={setText} />
        {isUnsaved && <LeaveGuard />}
      </div>
      <div className="stack">
        <Preview slug={slug} text={text} />
        {saved && !isUnsaved && <AddUsualTests draft={draft} />}
      </div>
    </div>
  );
}
