import type { UseMutationResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Dialog, DialogButtons } from '../ui/dialog.tsx';
import { Form } from '../ui/form.tsx';

export type Values = Record<string, string>;

interface Props {
  title: string;
  action: string;
  fields: string[];
  change: UseMutationResult<unknown, Error, Values>;
  onClose(): void;
  children: ReactNode;
}

/** A dialog that closes once its change has been made. */
export function FormDialog({ title, action, fields, change, onClose, children }: Props) {
  return (
    <Dialog title={title} onClose={onClose}>
      <Form
        error={change.error}
        fields={fields}
        onSubmit={(values) => change.mutate(values, { onSuccess: onClose })}
      >
        {children}
        <DialogButtons onCancel={onClose}>
          <button type="submit" className="button primary" disabled={change.isPending}>
            {action}
          </button>
        </DialogButtons>
      </Form>
    </Dialog>
  );
}
