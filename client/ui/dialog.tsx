import { type ReactNode, useEffect, useId, useRef, useState } from 'react';

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ReactNode;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    return () => opener?.focus();
  }, []);
  return (
    <dialog ref={dialog} className="dialog" aria-labelledby={titleId} onClose={onClose}>
      <div className="stack">
        <h2 id={titleId}>{title}</h2>
        {children}
      </div>
    </dialog>
  );
}

export function DialogButtons({ onCancel, children }: { onCancel(): void; children?: ReactNode }) {
  return (
    <div className="row dialog-buttons">
      <button type="button" className="button" onClick={onCancel}>
        {children ? 'Cancel' : 'Close'}
      </button>
      {children}
    </div>
  );
}

interface ConfirmProps {
  /** On the button, and on the one that confirms. */
  action: string;
  question: string;
  consequence: string;
  onConfirm(): void;
  className?: string;
}

/** A button for something that cannot be undone. */
export function ConfirmButton({
  action,
  question,
  consequence,
  onConfirm,
  className = 'button danger',
}: ConfirmProps) {
  const [isAsking, setAsking] = useState(false);
  const close = () => setAsking(false);
  const confirm = () => {
    close();
    onConfirm();
  };
  return (
    <>
      <button type="button" className={className} onClick={() => setAsking(true)}>
        {action}
      </button>
      {isAsking && (
        <Dialog title={question} onClose={close}>
          <p className="muted">{consequence}</p>
          <DialogButtons onCancel={close}>
            <button type="button" className="button primary" onClick={confirm}>
              {action}
            </button>
          </DialogButtons>
        </Dialog>
      )}
    </>
  );
}
