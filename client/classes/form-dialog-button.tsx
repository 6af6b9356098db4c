import { type ReactNode, useState } from 'react';
import { FormDialog, type Values } from '../ui/form-dialog.tsx';
import { useClassChange } from './queries.ts';

interface Props<Reply> {
  /** On the button, and as the dialog's title. */
  title: string;
  action: string;
  isPrimary?: boolean;
  startsOpen?: boolean;
  send(values: Values): Promise<Reply>;
  onDone?(reply: Reply): void;
  children: ReactNode;
}

export function FormDialogButton<Reply>({
  title,
  action,
  isPrimary,
  startsOpen,
  send,
  onDone,
  children,
}: Props<Reply>) {
  const [isOpen, setOpen] = useState(startsOpen);
  const change = useClassChange(send);
  const close = () => {
    setOpen(false);
    change.reset();
  };
  return (
    <>
      <button type="button" className={isPrimary ? 'button primary' : 'button'} onClick={() => setOpen(true)}>
        {title}
      </button>
      {isOpen && (
        <FormDialog
          title={title}
          action={action}
          fields={['name', 'code']}
          change={change}
          onClose={close}
          onDone={onDone}
        >
          {children}
        </FormDialog>
      )}
    </>
  );
}
