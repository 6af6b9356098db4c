import { type ComponentProps, createContext, type ReactNode, use, useId } from 'react';
import { ApiError } from '../api/request.ts';
import { Notice } from './states.tsx';

const FormError = createContext<Error | null>(null);

interface FormProps {
  error: Error | null;
  /** The names of the fields that show their own errors. */
  fields: string[];
  onSubmit(values: Record<string, string>, form: HTMLFormElement): void;
  children: ReactNode;
}

export function Form({ error, fields, onSubmit, children }: FormProps) {
  const isShownByField = error instanceof ApiError && fields.includes(error.field ?? '');
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        const form = event.currentTarget;
        onSubmit(Object.fromEntries(new FormData(form)) as Record<string, string>, form);
      }}
    >
      {error && !isShownByField && <Notice tone="bad">{error.message}</Notice>}
      <FormError value={error}>{children}</FormError>
    </form>
  );
}

export function Field({
  label,
  help,
  ...input
}: { label: string; name: string; help?: string | undefined } & ComponentProps<'input'>) {
  const id = useId();
  const error = use(FormError);
  const isAtFault = error instanceof ApiError && error.field === input.name;
  const note = isAtFault ? error.message.replace(`${input.name}:`, label) : help;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        className="input"
        aria-invalid={isAtFault}
        aria-describedby={note && `${id}-note`}
        {...input}
      />
      {note && (
        <p
          id={`${id}-note`}
          className={isAtFault ? 'small bad' : 'small muted'}
          role={isAtFault ? 'alert' : undefined}
        >
          {note}
        </p>
      )}
    </div>
  );
}
