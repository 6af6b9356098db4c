import type { ContestForm } from '../../../server/api-types.ts';
import type { Values } from '../../ui/form-dialog.tsx';

const HOUR_MS = 3_600_000;

/** A whole hour some way ahead, on this computer's wall clock. */
export function hoursAhead(hours: number): string {
  return `${new Date(Date.now() + hours * HOUR_MS).toLocaleString('sv').slice(0, 13).replace(' ', 'T')}:00`;
}

export function blankForm(format: ContestForm['format'], classId: number | null): ContestForm {
  return {
    title: '',
    description: '',
    format,
    problems: [],
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    start: hoursAhead(1),
    freezeMinutes: 0,
    access: classId === null ? 'public' : 'class',
    classId,
    teamSize: 1,
    languages: null,
    allowExplain: false,
    allowEditorials: false,
    penaltyMinutes: 20,
    lateDays: 0,
    latePenaltyPercent: 10,
  };
}

/** The same settings and length, at the time of a new contest. */
export function clonedForm(original: ContestForm): ContestForm {
  const { start, timeZone } = blankForm(original.format, original.classId);
  // As UTC, a wall-clock time has no daylight saving to shift it.
  const wallMs = (time: string) => Date.parse(`${time}Z`);
  const endMs = original.end && wallMs(start) + wallMs(original.end) - wallMs(original.start);
  return {
    ...original,
    title: `${original.title.slice(0, 110)} (copy)`,
    timeZone,
    start,
    end: endMs ? new Date(endMs).toISOString().slice(0, 16) : undefined,
    ifRepeated: undefined,
  };
}

function readExam(values: Values): ContestForm['exam'] {
  return {
    minutes: Number(values['exam.minutes']) || null,
    addresses: values['exam.addresses']?.split(/[\s,;]+/).filter(Boolean) ?? [],
    closesSite: 'exam.closesSite' in values,
  };
}

/** A field that the chosen format or access does not show keeps what it had. */
export function readValues(
  initial: ContestForm,
  values: Values,
  { problems, languages }: Pick<ContestForm, 'problems' | 'languages'>,
): ContestForm {
  const number = (name: string) => (values[name] === undefined ? undefined : Number(values[name]));
  return {
    title: values.title ?? '',
    description: values.description ?? '',
    format: values.format as ContestForm['format'],
    // One that is chosen but not yet added was meant too.
    problems: values.problems ? [...problems, values.problems] : problems,
    timeZone: values.timeZone ?? initial.timeZone,
    start: values.start ?? '',
    end: values.end,
    durationMinutes: number('durationMinutes'),
    ifRepeated: (values.ifRepeated || undefined) as ContestForm['ifRepeated'],
    freezeMinutes: number('freezeMinutes') ?? 0,
    access: values.access as ContestForm['access'],
    classId: number('classId') || null,
    teamSize: number('teamSize') ?? 1,
    languages,
    allowExplain: 'allowExplain' in values,
    allowEditorials: 'allowEditorials' in values,
    showScoreboard: 'showScoreboard' in values,
    problemsAfterEnd: values.problemsAfterEnd as ContestForm['problemsAfterEnd'],
    editorialsAfterEnd: 'editorialsAfterEnd' in values,
    penaltyMinutes: number('penaltyMinutes') ?? initial.penaltyMinutes,
    medals:
      values['medals.gold'] === undefined
        ? initial.medals
        : {
            gold: number('medals.gold') ?? 0,
            silver: number('medals.silver') ?? 0,
            bronze: number('medals.bronze') ?? 0,
          },
    points: Object.fromEntries(
      problems.flatMap((slug) =>
        values[`points.${slug}`] ? [[slug, Number(values[`points.${slug}`])]] : [],
      ),
    ),
    maxAttempts: number('maxAttempts') || null,
    releaseTests: 'releaseTests' in values,
    exam: 'isExam' in values ? readExam(values) : null,
    lateDays: number('lateDays') ?? initial.lateDays,
    latePenaltyPercent: number('latePenaltyPercent') ?? initial.latePenaltyPercent,
  };
}
