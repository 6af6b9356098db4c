import { useEffect, useEffectEvent } from 'react';
import type { ProblemDraft } from '../../server/api-types.ts';
import { SourceDifference } from '../submissions/source-difference.tsx';
import { Notice, Spinner } from '../ui/states.tsx';
import { type FileText, useUnsavedPaths } from './use-file-text.ts';

export function SaveStatus({ isUnsaved }: { isUnsaved: boolean }) {
  return (
    <span className={isUnsaved ? 'small warn' : 'small muted'} role="status">
      {isUnsaved ? 'Not saved yet' : 'Saved'}
    </span>
  );
}

/** For where the saved files are about to be used. */
export function UnsavedWarning({ draft }: { draft: ProblemDraft }) {
  const paths = useUnsavedPaths(draft);
  if (paths.length === 0) return null;
  return <Notice tone="warn">Your changes to {paths.join(', ')} are not saved, so they are left out.</Notice>;
}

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
      <SaveStatus isUnsaved={file.isUnsaved} />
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
