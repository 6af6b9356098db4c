import { Field } from '../ui/form.tsx';

export function NewPasswordField({ autoFocus = false }: { autoFocus?: boolean }) {
  return (
    <Field
      label="New password"
      name="newPassword"
      type="password"
      autoComplete="new-password"
      help="At least 8 characters."
      autoFocus={autoFocus}
      required
    />
  );
}
