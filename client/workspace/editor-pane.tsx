import { useMutation } from '@tanstack/react-query';
import { Play, Send } from 'lucide-react';
import { useRef, useState } from 'react';
import { Link } from 'react-router';
import { useSignInPath } from '../accounts/session.ts';
import { useLanguages } from '../api/languages.ts';
import { isLeftByAnAccount } from '../drafts/local-drafts.ts';
import { SaveStatus, SaveWarning } from '../drafts/save-status.tsx';
import { DraftsInOtherLanguages } from '../drafts/stranded-drafts.tsx';
import { isUnsettled, VersionsDialog } from '../drafts/versions-dialog.tsx';
import { CodeEditor } from '../editor/code-editor.tsx';
import { useFontSize } from '../editor/font-size.ts';
import { languageToOpen, readSourceFile } from '../editor/source-files.ts';
import { Loading, Notice, Spinner } from '../ui/states.tsx';
import { EditorMenu } from './editor-menu.tsx';
import { PracticeWarning } from './practice-warning.tsx';
import { ReplayedCode } from './replayed-code.tsx';
import { RUN_KEYS, SUBMIT_KEYS } from './shortcuts.ts';
import type { Workspace } from './use-workspace.ts';

export function EditorPane({ workspace }: { workspace: Workspace }) {
  const { problem, user, isSignedIn, contestId, draft, marks, running, submitting, run, submit } = workspace;
  const [fontSize] = useFontSize();
  const signInPath = useSignInPath();
  const footer = useRef<HTMLDivElement>(null);
  const [showsVersions, setShowsVersions] = useState(false);
  const unsettled = draft.versions.find(isUnsettled);
  const known = useLanguages().data ?? problem.languages;
  const replayed = workspace.resultsTab === 'replay' ? workspace.replaying.recording.variables : undefined;
  const currentLine = replayed && workspace.replaying.line;
  const isOtherCode = replayed && (replayed.source !== draft.source || replayed.language !== draft.language);
  const opening = useMutation({
    async mutationFn(file: File) {
      const choices = { chosen: draft.offer, offered: problem.languages, known };
      return { text: await readSourceFile(file), language: languageToOpen(file.name, choices) };
    },
    onSuccess: ({ text, language }) => draft.replace(text, language),
  });
  return (
    <section className="pane" aria-label="Editor">
      <div className="pane-toolbar">
        <select
          className="input"
          aria-label="Language"
          value={draft.language}
          onChange={(event) => draft.setLanguage(event.target.value)}
        >
          {problem.languages.map(({ id, name, isPending }) => (
            <option key={id} value={id} disabled={isPending && id !== draft.language}>
              {isPending ? `${name} (starting)` : name}
            </option>
          ))}
        </select>
        <EditorMenu
          extensions={known.flatMap(({ extensions }) => extensions)}
          onOpen={opening.mutate}
          onReset={draft.reset}
          onShowVersions={() => setShowsVersions(true)}
        />
        {draft.isStarted && <SaveStatus whereSaved={draft.whereSaved} isSignedIn={isSignedIn} />}
        <button type="button" className="button push" title={RUN_KEYS} onClick={run}>
          {running.isPending ? <Spinner /> : <Play />} Run
        </button>
        <button type="button" className="button primary" title={SUBMIT_KEYS} onClick={submit}>
          {submitting.isPending ? <Spinner /> : <Send />} Submit
        </button>
      </div>
      {user && contestId === undefined && <PracticeWarning slug={problem.slug} />}
      {!user && isLeftByAnAccount(problem.slug) && (
        <Notice>
          You are signed out. If you began this problem here, <Link to={signInPath}>get your draft back</Link>{' '}
          by signing in.
        </Notice>
      )}
      <DraftsInOtherLanguages userId={user?.id} problem={problem} />
      {opening.error && <Notice tone="bad">{opening.error.message}</Notice>}
      <SaveWarning whereSaved={draft.whereSaved} isSignedIn={isSignedIn} what="draft" />
      {unsettled && (
        <Notice>
          <div className="row">
            Another version of this code was written{' '}
            {unsettled.reason === 'visitor' ? 'while signed out' : 'elsewhere'}. Both are kept.
            <button type="button" className="button compact" onClick={() => setShowsVersions(true)}>
              Compare them
            </button>
          </div>
        </Notice>
      )}
      {draft.isFallback && !draft.isLoading && (
        <Notice>
          <div className="row">
            This is your last accepted solution.
            <button type="button" className="button compact" onClick={draft.reset}>
              Start afresh
            </button>
          </div>
        </Notice>
      )}
      {showsVersions && <VersionsDialog draft={draft} onClose={() => setShowsVersions(false)} />}
      {draft.isLoading && <Loading what="Loading your draft" />}
      {!draft.isLoading && isOtherCode && <ReplayedCode workspace={workspace} code={replayed} />}
      {!draft.isLoading && !isOtherCode && (
        <CodeEditor
          label="Your code. Press Escape to leave the editor."
          // By user, so that Undo never brings back another person's code.
          documentName={`${user?.id ?? 'visitor'}/${draft.language}/${problem.slug}${draft.offer.extensions[0]}`}
          grammar={draft.offer.grammar}
          value={draft.source}
          onChange={(text) => {
            draft.setSource(text);
            if (replayed) workspace.leaveReplay();
            if (opening.error) opening.reset();
          }}
          fontSize={fontSize}
          marks={marks}
          currentLine={currentLine}
          allowEngine={problem.allowEngine}
          focusRequest={workspace.focusRequest}
          onFocusTaken={workspace.onFocusTaken}
          onLeave={() => footer.current?.focus()}
        />
      )}
      {/* Focus lands here on Escape, so that Tab goes on to the results. */}
      <div ref={footer} tabIndex={-1} />
    </section>
  );
}
