import { useState } from 'react';
import type { ClassContest } from '../../server/api-types.ts';
import { useClassQuery } from '../api/class-query.ts';
import { Field } from '../ui/form.tsx';
import type { Values } from '../ui/form-dialog.tsx';
import { counted } from '../ui/format.ts';

const DAY_MS = 86_400_000;

const localDate = (time: number) => new Date(time).toLocaleDateString('sv');

function describeShift(days: number): string {
  const shift = `Every date moves by ${counted(days, 'day')}, and keeps its time of day`;
  return days % 7 === 0 ? `${shift} and its weekday.` : `${shift}. The weekdays change.`;
}

export function readCopyFields({ name = '', shiftDays }: Values) {
  return { name, shiftDays: Number(shiftDays) };
}

export function CopyFields({ classId, name }: { classId: number; name: string }) {
  const first = useClassQuery<{ items: ClassContest[] }>(`/classes/${classId}/contests`).data?.items[0];
  const oldDate = first && localDate(Date.parse(first.startsAt));
  const [newDate, setNewDate] = useState('');
  // Both are read as UTC, which has no short days.
  const shiftDays = oldDate && newDate ? Math.round((Date.parse(newDate) - Date.parse(oldDate)) / DAY_MS) : 0;
  return (
    <>
      <Field label="Name" name="name" defaultValue={name} autoComplete="off" required />
      <input type="hidden" name="shiftDays" value={shiftDays} />
      {first && (
        <Field
          label="The first assignment starts on"
          name="start"
          type="date"
          help={
            newDate
              ? describeShift(shiftDays)
              : `${first.title} started on ${new Date(first.startsAt).toDateString()}.`
          }
          value={newDate}
          onChange={(event) => setNewDate(event.target.value)}
          required
        />
      )}
      <p className="small muted">
        The assignments and instructors come along. Students, assistants and grades do not.
      </p>
    </>
  );
}
