import { useBeforeUnload, useBlocker } from 'react-router';
import { Dialog, DialogButtons } from '../ui/dialog.tsx';

/** While it is rendered, leaving the page needs a confirmation. */
export function LeaveGuard() {
  const blocker = useBlocker(true);
  useBeforeUnload((event) => event.preventDefault());
  if (blocker.state !== 'blocked') return null;
  return (
    <Dialog title="Leave without saving?" onClose={blocker.reset}>
      <DialogButtons onCancel={blocker.reset}>
        <button type="button" className="button danger" onClick={blocker.proceed}>
          Drop my changes
        </button>
      </DialogButtons>
    </Dialog>
  );
}
