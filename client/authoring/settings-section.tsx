import { useState } from 'react';
import type { ProblemDraft, ProblemSettings } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { CheckField, Field, Form, type Options, SelectField } from '../ui/form.tsx';
import { LeaveGuard } from '../ui/leave-guard.tsx';
import { Notice } from '../ui/states.tsx';
import { draftPath, isConflict, useChange } from './queries.ts';
import { SaveStatus } from './save-controls.tsx';
import { SignatureField } from './signature-field.tsx';

export const KINDS: Options = [
  ['standard-input', 'Standard input and output'],
  ['function', 'A function or class that is called'],
  ['interactive', 'Interactive'],
];

const DIFFICULTIES: Options = [
  ['', 'Not stated'],
  ['easy', 'Easy'],
  ['medium', 'Medium'],
  ['hard', 'Hard'],
];

const COMPARISONS: Options = [
  ['tokens', 'Token by token, in any letter case'],
  ['case-sensitive', 'Token by token, with letter case'],
  ['exact', 'Exactly, whitespace included'],
  ['float', 'Numbers within a tolerance'],
  ['checker', 'By a custom checker'],
];

const EXPLAIN_MODES: Options = [
  ['safe', 'Safe: never shows a hidden test, or anything derived from one'],
  ['full', 'Full: may show a hidden test'],
  ['off', 'Off'],
];

const FIELDS = [
  'title',
  'tags',
  'timeLimitSeconds',
  'memoryLimitMb',
  'kind',
  'signature',
  'comparison',
  'tolerance',
];

/** A field that is not shown keeps the value that it had. */
function readForm(values: Record<string, string>, before: ProblemSettings) {
  const { tags = '', difficulty, timeLimitSeconds, memoryLimitMb, tolerance = before.tolerance } = values;
  return {
    ...before,
    ...values,
    tags: tags
      .split(',')
      .map((tag) => tag.trim())
      .filter(Boolean),
    difficulty: difficulty || null,
    timeLimitSeconds: Number(timeLimitSeconds),
    memoryLimitMb: Number(memoryLimitMb),
    tolerance: Number(tolerance),
    allowEngine: 'allowEngine' in values,
    allowExplain: values.explain !== 'off',
    safeExplain: values.explain === 'safe',
  };
}

/** These three differ only in letter case and whitespace, and for a function's JSON neither is a choice. */
const BY_TEXT = ['tokens', 'case-sensitive', 'exact'];

function comparisonsFor(kind: string, chosen: string): Options {
  if (kind !== 'function') return COMPARISONS;
  return [
    [BY_TEXT.includes(chosen) ? chosen : 'tokens', 'As JSON, with letter case'],
    ...COMPARISONS.filter(([value]) => !BY_TEXT.includes(value)),
  ];
}

function JudgingFields({
  draft,
  settings,
  isUnsaved,
}: {
  draft: ProblemDraft;
  settings: ProblemSettings;
  isUnsaved: boolean;
}) {
  const [kind, setKind] = useState<string>(settings.kind);
  const [comparison, setComparison] = useState<string>(settings.comparison);
  const usual = comparisonsFor(kind, comparison);
  const comparisons: Options =
    settings.comparison === 'other' ? [...usual, ['other', "By the package's own flags"]] : usual;
  return (
    <>
      <div className="columns">
        <SelectField
          label="Kind"
          name="kind"
          options={KINDS}
          value={kind}
          onChange={({ target }) => setKind(target.value)}
          help={kind === 'interactive' ? 'The interactor is under Programs.' : undefined}
        />
        {kind !== 'interactive' && (
          <SelectField
            label="Output is judged"
            name="comparison"
            options={comparisons}
            value={comparison}
            onChange={({ target }) => setComparison(target.value)}
            help={comparison === 'checker' ? 'The checker is under Programs.' : undefined}
          />
        )}
        {kind !== 'interactive' && comparison === 'float' && (
          <Field
            label="Tolerance"
            name="tolerance"
            defaultValue={settings.tolerance}
            help="Absolute or relative, such as 1e-6."
            required
          />
        )}
      </div>
      {kind === 'function' && (
        <SignatureField draft={draft} initial={settings.signature} isSaved={!isUnsaved} />
      )}
    </>
  );
}

function SettingsForm({
  draft,
  settings,
  onReload,
}: {
  draft: ProblemDraft;
  settings: ProblemSettings;
  onReload(): void;
}) {
  // The fields keep what they were filled with, so a save is based on that revision and not on the newest.
  const [revision, setRevision] = useState(draft.revision);
  const save = useChange(draft.slug, (values: Record<string, string>) =>
    api.put<ProblemDraft>(`${draftPath(draft.slug)}/settings`, { ...readForm(values, settings), revision }),
  );
  const [isUnsaved, setUnsaved] = useState(false);
  const onSuccess = (saved: ProblemDraft) => {
    setRevision(saved.revision);
    setUnsaved(false);
  };
  return (
    <Form
      error={save.error}
      fields={FIELDS}
      onEdit={() => setUnsaved(true)}
      onSubmit={(values) => save.mutate(values, { onSuccess })}
    >
      <div className="columns">
        <Field label="Title" name="title" defaultValue={settings.title} required />
        <Field
          label="Topics"
          name="tags"
          defaultValue={settings.tags.join(', ')}
          placeholder="With commas between them"
        />
        <SelectField
          label="Difficulty"
          name="difficulty"
          options={DIFFICULTIES}
          defaultValue={settings.difficulty ?? ''}
        />
      </div>
      <div className="columns">
        <Field
          label="Time limit (s)"
          name="timeLimitSeconds"
          type="number"
          step="any"
          defaultValue={settings.timeLimitSeconds}
          required
        />
        <Field
          label="Memory limit (MB)"
          name="memoryLimitMb"
          type="number"
          defaultValue={settings.memoryLimitMb}
          required
        />
      </div>
      <JudgingFields draft={draft} settings={settings} isUnsaved={isUnsaved} />
      <SelectField
        label="Explain"
        name="explain"
        options={EXPLAIN_MODES}
        defaultValue={settings.allowExplain ? (settings.safeExplain ? 'safe' : 'full') : 'off'}
        help="When it is on, learners also get the reference's answers to their own inputs."
      />
      <CheckField
        label="Allow importing powjudge/engine"
        name="allowEngine"
        defaultChecked={settings.allowEngine}
      />
      <div className="row">
        <button type="submit" className="button primary" disabled={save.isPending}>
          Save
        </button>
        {isConflict(save.error) && (
          <button type="button" className="button" onClick={onReload}>
            Show the newer settings
          </button>
        )}
        <SaveStatus isUnsaved={isUnsaved} />
      </div>
      {isUnsaved && <LeaveGuard />}
    </Form>
  );
}

export function SettingsSection({ draft }: { draft: ProblemDraft }) {
  const [reloads, setReloads] = useState(0);
  if (!draft.settings)
    return <Notice tone="warn">The settings cannot be read. Mend the files under Programs.</Notice>;
  return (
    <SettingsForm
      key={reloads}
      draft={draft}
      settings={draft.settings}
      onReload={() => setReloads(reloads + 1)}
    />
  );
}
