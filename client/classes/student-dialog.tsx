import type { Student } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { Field } from '../ui/form.tsx';
import { FormDialog, type Values } from '../ui/form-dialog.tsx';
import { useClassChange, useClassPath } from './queries.ts';

export function StudentDialog({ student, onClose }: { student: Student; onClose(): void }) {
  const path = `${useClassPath()}/students/${student.userId}`;
  const saving = useClassChange(({ section, timeFactor }: Values) =>
    api.patch(path, { section, timeFactor: Number(timeFactor) }),
  );
  return (
    <FormDialog
      title={student.name}
      action="Save"
      fields={['section', 'timeFactor']}
      change={saving}
      onClose={onClose}
    >
      <Field label="Section" name="section" defaultValue={student.section} autoComplete="off" />
      <Field
        label="Time in exams, as a factor"
        name="timeFactor"
        type="number"
        min={1}
        max={5}
        step="0.01"
        help="1.5 gives half as much again, in each exam of this class that they have not finished."
        defaultValue={student.timeFactor ?? 1}
        required
      />
    </FormDialog>
  );
}
