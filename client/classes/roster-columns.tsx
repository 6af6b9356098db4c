import type { ColumnMapping, RosterField, RosterPreview, RosterRequest } from '../../server/api-types.ts';
import { Field, type Options, SelectField } from '../ui/form.tsx';

const LABELS: Record<RosterField, string> = {
  name: 'Full name',
  firstName: 'First name',
  lastName: 'Last name',
  username: 'Username',
  email: 'Email',
  studentId: 'Student ID',
  section: 'Section',
};

/** A name is either whole or in two parts, so choosing one way drops the other. */
function withColumn(mapping: ColumnMapping, field: RosterField, column: string): ColumnMapping {
  const rivals: Partial<Record<RosterField, string[]>> = {
    name: ['firstName', 'lastName'],
    firstName: ['name'],
    lastName: ['name'],
  };
  const dropped = [field, ...((column !== '' && rivals[field]) || [])];
  const kept = Object.fromEntries(Object.entries(mapping).filter(([other]) => !dropped.includes(other)));
  return column === '' ? kept : { ...kept, [field]: Number(column) };
}

interface Props extends Pick<RosterPreview, 'columns' | 'mapping' | 'headerLine'> {
  onCorrect(correction: RosterRequest): void;
}

export function RosterColumns({ columns, mapping, headerLine, onCorrect }: Props) {
  const options: Options = [
    ['', 'None'],
    ...columns.map((title, index): Options[number] => [String(index), title]),
  ];
  return (
    <section className="card padded stack">
      <h2>Columns</h2>
      <div className="roster-columns">
        {(Object.entries(LABELS) as [RosterField, string][]).map(([field, label]) => (
          <SelectField
            key={field}
            label={label}
            name={field}
            options={options}
            value={mapping[field] ?? ''}
            onChange={({ target }) => onCorrect({ mapping: withColumn(mapping, field, target.value) })}
          />
        ))}
        <Field
          label="Lines to skip"
          name="headerLine"
          type="number"
          min={0}
          defaultValue={headerLine}
          onChange={({ target }) => target.validity.valid && onCorrect({ headerLine: Number(target.value) })}
        />
      </div>
    </section>
  );
}
