import { type ChangeEvent, useId } from 'react';
import type { StepperInput } from '../../../server/api-types.ts';
import { Field } from '../../ui/form.tsx';
import { type FieldName, MAX_MATRIX_SIZE } from './parse-input.ts';

interface Props {
  input: StepperInput;
  /** The field that the message with `errorId` is about, if there is one. */
  fault: FieldName | undefined;
  errorId: string;
  onChange(input: StepperInput): void;
}

export function Fields({ input, fault, errorId, onChange }: Props) {
  const matrixId = useId();
  const control = (name: FieldName) => ({
    name,
    className: 'input code',
    value: input[name],
    autoComplete: 'off',
    spellCheck: false,
    ...(fault === name && { 'aria-invalid': true, 'aria-describedby': errorId }),
    onChange({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) {
      onChange({ ...input, [name]: target.value });
    },
  });
  const rowCount = Math.min(input.value.split('\n').length, MAX_MATRIX_SIZE);
  return (
    <div className="stepper-fields padded">
      {input.kind === 'number' && <Field label="Base x" help="A whole number" {...control('value')} />}
      {input.kind === 'permutation' && (
        <Field label="Permutation x" help="Where 1 goes, where 2 goes, and so on" {...control('value')} />
      )}
      {input.kind === 'matrix' && (
        <div className="field">
          <label htmlFor={matrixId}>Matrix x</label>
          <textarea
            id={matrixId}
            rows={rowCount}
            aria-describedby={`${matrixId}-note`}
            {...control('value')}
          />
          <p id={`${matrixId}-note`} className="small muted">
            Square, with one row on each line
          </p>
        </div>
      )}
      <Field label="Exponent" help="Such as 13 or 10^18" {...control('exponent')} />
      {input.kind !== 'permutation' && (
        <Field label="Modulus" help="Optional: 10^9+7, say" placeholder="None" {...control('modulus')} />
      )}
    </div>
  );
}
