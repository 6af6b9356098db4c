import { type ReactNode, useState } from 'react';
import { Dialog, DialogButtons } from '../ui/dialog.tsx';
import { Form } from '../ui/form.tsx';
import { useClassChange } from './queries.ts';

interface Props<Reply> {
  /** On the button, and as the dialog's title. */
  title: string;
  action: string;
  isPrimary?: boolean;
  startsOpen?: boolean;
  send(values: Record<string, string>): Promise<Reply>;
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
  const onSuccess = (reply: Reply) => {
    close();
    onDone?.(reply);
  };
  return (
    <>
      <button type="button" className={isPrimary ? 'button primary' : 'button'} onClick={() => setOpen(true)}>
        {title}
      </button>
      {isOpen && (
        <Dialog title={title} onClose={close}>
          <Form
            error={change.error}
            fields={['name', 'code']}
            onSubmit={(values) => change.mutate(values, { onSuccess })}
          >
            {children}
            <DialogButtons onCancel={close}>
              <button type="submit" className="button primary" disabled={change.isPending}>
                {action}
              </button>
            </DialogButtons>
          </Form>
        </Dialog>
      )}
    </>
  );
}
