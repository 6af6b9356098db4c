import { useState } from 'react';
import { Field, type Options, SelectField } from '../ui/form.tsx';
import type { Values } from '../ui/form-dialog.tsx';
import { useContest } from './queries.ts';

const MINUTES_IN = { days: 1440, hours: 60, minutes: 1 };
const MAX_MINUTES = 366 * MINUTES_IN.days;
type Unit = keyof typeof MINUTES_IN;
const UNITS = Object.keys(MINUTES_IN) as Unit[];

export function readMinutes(values: Values, name: string): number {
  return Number(values[name]) * MINUTES_IN[values.unit as Unit];
}

interface Props {
  label: string;
  name: string;
  min: number;
  initialMinutes: number;
}

/** An amount of time and its unit, which `readMinutes` puts together. */
export function DurationFields({ label, name, min, initialMinutes }: Props) {
  const usualUnit = useContest().format === 'homework' ? 'days' : 'minutes';
  const fitting = UNITS.find((candidate) => initialMinutes % MINUTES_IN[candidate] === 0);
  const initialUnit = initialMinutes > 0 && fitting ? fitting : usualUnit;
  const [unit, setUnit] = useState(initialUnit);
  const options: Options = UNITS.map((each) => [each, each]);
  return (
    <div className="duration-fields">
      <Field
        label={label}
        name={name}
        type="number"
        min={min}
        max={MAX_MINUTES / MINUTES_IN[unit]}
        defaultValue={initialMinutes / MINUTES_IN[initialUnit]}
        required
      />
      <SelectField
        label="Unit"
        name="unit"
        options={options}
        value={unit}
        onChange={({ target }) => setUnit(target.value as Unit)}
      />
    </div>
  );
}
