import { useBeforeUnload, useBlocker } from 'react-router';
import { Dialog, DialogButtons } from './dialog.tsx';

interface Props {
  question: string;
  consequence?: string;
  /** The words on the button that leaves. */
  action: string;
}

/** While it is rendered, leaving the page needs a confirmation. */
export function LeaveGuard({ question, consequence, action }: Props) {
  const blocker = useBlocker(true);
  useBeforeUnload((event) => event.preventDefault());
  if (blocker.state !== 'blocked') return null;
  return (
    <Dialog title={question} onClose={blocker.reset}>
      {consequence && <p className="muted">{consequence}</p>}
      <DialogButtons onCancel={blocker.reset}>
        <button type="button" className="button danger" onClick={blocker.proceed}>
          {action}
        </button>
      </DialogButtons>
    </Dialog>
  );
}
