import '../contests.css';
import { type ReactNode, useEffect, useState } from 'react';
import { useNavigate } from 'react-router';
import type { ContestDetail, ContestForm } from '../../../server/api-types.ts';
import { ApiError } from '../../api/request.ts';
import { CodeField, Field, Form, type Options, SelectField } from '../../ui/form.tsx';
import { useContestChange } from '../queries.ts';
import { ExamSection } from './exam-section.tsx';
import { LanguagePicker } from './language-picker.tsx';
import { MedalsSection } from './medals-section.tsx';
import { ProblemPicker } from './problem-picker.tsx';
import { AccessSection, AfterEndSection, RulesSection, Section, TimeSection } from './sections.tsx';
import { readValues } from './values.ts';

const FORMATS: Options = Object.entries({
  icpc: 'ICPC: problems solved, then time',
  ioi: 'IOI: best score for each subtask',
  homework: 'Homework: a deadline and late penalty',
} satisfies Record<ContestDetail['format'], string>);
const FIELDS = [
  ...[
    'title',
    'description',
    'problems',
    'start',
    'end',
    'durationMinutes',
    'timeZone',
    'classId',
    'teamSize',
  ],
  ...['freezeMinutes', 'penaltyMinutes', 'lateDays', 'latePenaltyPercent'],
  ...['maxAttempts', 'exam.minutes'],
  ...['medals.gold', 'medals.silver', 'medals.bronze'],
];

interface Props {
  initial: ContestForm;
  /** The contest that is being edited, if it exists. */
  contest?: ContestDetail;
  action: string;
  save(form: ContestForm): Promise<ContestDetail>;
  /** In place of going to its page. */
  onSaved?(id: number): void;
  /** More buttons. */
  children?: ReactNode;
}

export function SettingsForm({ initial, contest, action, save, onSaved, children }: Props) {
  const navigate = useNavigate();
  const [format, setFormat] = useState(initial.format);
  const [access, setAccess] = useState(initial.access);
  const [problems, setProblems] = useState(initial.problems);
  const [languages, setLanguages] = useState(initial.languages);
  const [isRepeated, setRepeated] = useState(initial.ifRepeated !== undefined);
  const saving = useContestChange(save);
  const { error } = saving;
  useEffect(() => {
    if (error instanceof ApiError && error.code === 'repeated-time') setRepeated(true);
    // The form is longer than the screen.
    if (error) document.querySelector('form [role="alert"]')?.scrollIntoView({ block: 'center' });
  }, [error]);
  return (
    <Form
      guarded
      otherInput={problems}
      error={error}
      fields={FIELDS}
      onSubmit={(values) =>
        saving.mutate(readValues(initial, values, { problems, languages }), {
          onSuccess: ({ id }) => (onSaved ? onSaved(id) : navigate(`/contests/${id}`)),
        })
      }
    >
      <Section title="About">
        <div className="columns">
          <Field
            label="Title"
            name="title"
            defaultValue={initial.title}
            maxLength={120}
            autoComplete="off"
            required
          />
          <SelectField
            label="Format"
            name="format"
            options={FORMATS}
            value={format}
            onChange={({ target }) => setFormat(target.value as ContestForm['format'])}
          />
        </div>
        <CodeField
          label="Description"
          name="description"
          help="Optional, in Markdown. It can be read before the start."
          defaultValue={initial.description}
          rows={3}
          wrap="soft"
        />
      </Section>
      <Section title="Problem set">
        <ProblemPicker slugs={problems} onChange={setProblems} contest={contest} points={initial.points} />
      </Section>
      <TimeSection initial={initial} format={format} isRepeated={isRepeated} />
      <AccessSection initial={initial} access={access} onAccessChange={setAccess} />
      <RulesSection initial={initial} format={format} access={access} />
      {access !== 'public' && <ExamSection initial={initial} />}
      {format !== 'homework' && <MedalsSection initial={initial} />}
      <Section title="Languages">
        <LanguagePicker stored={initial.languages} chosen={languages} onChange={setLanguages} />
      </Section>
      <AfterEndSection initial={initial} />
      <div className="row">
        <button type="submit" className="button primary" disabled={saving.isPending}>
          {action}
        </button>
        {children}
      </div>
    </Form>
  );
}
