import { useEffect, useEffectEvent } from 'react';
import { SourceDifference } from '../submissions/source-difference.tsx';
import { Notice, Spinner } from '../ui/states.tsx';
import type { FileText } from './use-file-text.ts';

export function SaveControls({ file }: { file: FileText }) {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    file.save();
  });
  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener('keydown', (event) => onKeyDown(event), {
      capture: true,
      signal: listening.signal,
    });
    return () => listening.abort();
  }, []);
  return (
    <div className="row push">
      <span className={file.isUnsaved ? 'small warn' : 'small muted'} role="status">
        {file.isUnsaved ? 'Not saved yet' : 'Saved'}
      </span>
      <button type="button" className="button primary" aria-disabled={!file.isUnsaved} onClick={file.save}>
        {file.saving.isPending && <Spinner />} Save
      </button>
    </div>
  );
}

/** After a conflict, shows both texts so that the author can choose, or merge them by hand. */
export function SaveFailure({ file }: { file: FileText }) {
  const { error } = file.saving;
  if (!error) return null;
  if (!file.hasConflict) return <Notice tone="bad">{error.message}</Notice>;
  return (
    <div className="stack">
      <Notice tone="bad">
        Someone else has saved this file since you began. Below, their lines are marked − and yours +.
      </Notice>
      <SourceDifference from={file.saved.data?.text ?? ''} to={file.text} />
      <div className="row">
        <button type="button" className="button" onClick={file.overwrite}>
          Save mine over theirs
        </button>
        <button type="button" className="button danger" onClick={file.discard}>
          Drop mine
        </button>
      </div>
    </div>
  );
}
