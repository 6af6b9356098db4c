import { type ReactNode, useState } from 'react';
import type { ClassSummary, ContestForm } from '../../../server/api-types.ts';
import { useSession } from '../../accounts/session.ts';
import { useClassQuery } from '../../api/class-query.ts';
import { CheckField, Field, type Options, SelectField } from '../../ui/form.tsx';
import { hoursAhead } from './values.ts';

type Access = ContestForm['access'];

interface Props {
  initial: ContestForm;
  format: ContestForm['format'];
}

const WHOLE_NUMBER = { type: 'number', min: 0, required: true };
const ACCESS_OPTIONS: Options = [
  ['public', 'Anyone'],
  ['code', 'Those with the join code'],
  ['class', 'A class'],
];
const AFTER_END_OPTIONS: Options = [
  ['all', 'All who can see it'],
  ['participants', 'Those who took part'],
  ['nobody', 'Nobody but staff'],
];
const OCCURRENCES: Options = [
  ['', 'Choose one'],
  ['earlier', 'The earlier, before the clocks go back'],
  ['later', 'The later, after the clocks go back'],
];

export function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section className="card padded stack">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

export function TimeSection({ initial, format, isRepeated }: Props & { isRepeated: boolean }) {
  const zones = new Set([initial.timeZone, 'UTC', ...Intl.supportedValuesOf('timeZone')]);
  const isHomework = format === 'homework';
  const byEnd = isHomework || (initial.format !== 'homework' && initial.end !== undefined);
  return (
    <Section title="Time">
      <div className="columns">
        <Field label="Start" name="start" type="datetime-local" defaultValue={initial.start} required />
        {byEnd ? (
          <Field
            key="end"
            label={isHomework ? 'Deadline' : 'End'}
            name="end"
            type="datetime-local"
            defaultValue={initial.end ?? hoursAhead(7 * 24 + 1)}
            required
          />
        ) : (
          <Field
            key="length"
            label="Length in minutes"
            name="durationMinutes"
            {...WHOLE_NUMBER}
            min={1}
            defaultValue={initial.durationMinutes ?? 120}
          />
        )}
        <SelectField
          label="Time zone"
          name="timeZone"
          help="Everyone sees the times in their own."
          options={[...zones].map((zone) => [zone, zone.replaceAll('_', ' ')])}
          defaultValue={initial.timeZone}
        />
      </div>
      {isRepeated && (
        <SelectField
          label="Which of the two times"
          name="ifRepeated"
          options={OCCURRENCES}
          defaultValue={initial.ifRepeated}
        />
      )}
    </Section>
  );
}

function ClassField({ classId }: { classId: number | null }) {
  const classes = useClassQuery<{ items: ClassSummary[] }>('/classes');
  const isAdmin = useSession().data?.role === 'admin';
  const [chosen, choose] = useState(String(classId ?? ''));
  const own =
    classes.data?.items.filter(
      ({ id, isOwner, canManage, isArchived }) =>
        (!isArchived && (isAdmin ? isOwner : canManage)) || id === classId,
    ) ?? [];
  const options: Options = own.map(({ id, name }) => [String(id), name]);
  if (classId !== null && !own.some(({ id }) => id === classId))
    options.push([String(classId), `Class ${classId}`]);
  return (
    <SelectField
      label="Class"
      name="classId"
      help={options.length > 0 ? 'Its members take part without joining.' : 'You have no classes yet.'}
      options={[['', 'Choose one'], ...options]}
      value={chosen}
      onChange={({ target }) => choose(target.value)}
      required
    />
  );
}

interface AccessProps extends Pick<Props, 'initial'> {
  access: Access;
  onAccessChange(access: Access): void;
}

export function AccessSection({ initial, access, onAccessChange }: AccessProps) {
  return (
    <Section title="Who takes part">
      <div className="columns">
        <SelectField
          label="Open to"
          name="access"
          options={ACCESS_OPTIONS}
          value={access}
          onChange={({ target }) => onAccessChange(target.value as Access)}
        />
        {access === 'class' && <ClassField classId={initial.classId} />}
        <Field
          label="Team size"
          name="teamSize"
          help="1 for individuals."
          {...WHOLE_NUMBER}
          min={1}
          max={20}
          defaultValue={initial.teamSize}
        />
      </div>
    </Section>
  );
}

export function RulesSection({ initial, format, access }: Props & { access: Access }) {
  const isHomework = format === 'homework';
  const [chosen, choose] = useState<boolean>();
  // A scoreboard shows grades, so another format or audience may turn it off, but never on.
  const isGraded = isHomework || access === 'class';
  const isAsSaved = format === initial.format && access === initial.access;
  const suggested =
    (initial.showScoreboard ?? true) && (!isGraded || (isAsSaved && initial.showScoreboard === true));
  return (
    <Section title="Rules">
      <div className="columns">
        {format === 'icpc' && (
          <Field
            label="Penalty in minutes"
            name="penaltyMinutes"
            help="For each rejection before a solve."
            {...WHOLE_NUMBER}
            defaultValue={initial.penaltyMinutes}
          />
        )}
        {!isHomework && (
          <Field
            label="Freeze in minutes"
            name="freezeMinutes"
            help="Before the end. 0 for none."
            {...WHOLE_NUMBER}
            defaultValue={initial.freezeMinutes}
          />
        )}
        {isHomework && (
          <>
            <Field
              label="Late days"
              name="lateDays"
              help="For how long late work is taken."
              {...WHOLE_NUMBER}
              defaultValue={initial.lateDays}
            />
            <Field
              label="Late penalty in percent"
              name="latePenaltyPercent"
              help="For each day, or part of one."
              {...WHOLE_NUMBER}
              max={100}
              step="any"
              defaultValue={initial.latePenaltyPercent}
            />
          </>
        )}
        <Field
          label="Attempts allowed"
          name="maxAttempts"
          type="number"
          min={1}
          max={1000}
          help="At each problem. Empty for no limit."
          defaultValue={initial.maxAttempts ?? ''}
        />
      </div>
      <fieldset className="stack plain-fieldset">
        <legend>Available to participants</legend>
        <CheckField
          label="The scoreboard"
          name="showScoreboard"
          checked={chosen ?? suggested}
          onChange={({ target }) => choose(target.checked)}
        />
        <CheckField
          label="Explain"
          name="allowExplain"
          help="and expected output for their own tests. In safe mode, a problem keeps its hidden tests secret"
          defaultChecked={initial.allowExplain}
        />
        <CheckField
          label="Editorials"
          name="allowEditorials"
          help="with the reference solutions"
          defaultChecked={initial.allowEditorials}
        />
      </fieldset>
      <p className="small muted">
        Unless ticked, Explain and editorials are off for these problems until the end, for all who can take
        part in it.
      </p>
    </Section>
  );
}

export function AfterEndSection({ initial }: Pick<Props, 'initial'>) {
  return (
    <Section title="After the end">
      <div className="columns">
        <SelectField
          label="The problems stay open to"
          name="problemsAfterEnd"
          help="A public problem can still be read on its own page."
          options={AFTER_END_OPTIONS}
          defaultValue={initial.problemsAfterEnd ?? 'all'}
        />
      </div>
      <CheckField
        label="Open the editorials"
        name="editorialsAfterEnd"
        help="to those who can read the problems"
        defaultChecked={initial.editorialsAfterEnd ?? true}
      />
      <CheckField
        label="Release the hidden tests"
        name="releaseTests"
        help="on each student's own submissions. They can be passed on, so think twice if you will reuse a problem"
        defaultChecked={initial.releaseTests}
      />
    </Section>
  );
}
