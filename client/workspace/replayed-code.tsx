import { useLanguageLookup } from '../api/languages.ts';
import { CodeEditor } from '../editor/code-editor.tsx';
import { useFontSize } from '../editor/font-size.ts';
import type { WantedReplay } from '../submissions/explain/queries.ts';
import { Notice } from '../ui/states.tsx';
import type { Workspace } from './use-workspace.ts';

/** Stands in for the draft while a replay is of other code, such as an earlier submission's. */
export function ReplayedCode({ workspace, code }: { workspace: Workspace; code: WantedReplay }) {
  const [fontSize] = useFontSize();
  const { name, grammar, extensions } = useLanguageLookup()(code.language);
  return (
    <>
      <Notice>
        <div className="row">
          This is the {name} code that is being replayed.
          <button type="button" className="button compact" onClick={workspace.leaveReplay}>
            Back to your draft
          </button>
        </div>
      </Notice>
      <CodeEditor
        label="The code that is being replayed"
        documentName={`replayed/${code.language}${extensions[0] ?? ''}`}
        grammar={grammar}
        value={code.source.replace(/\r\n?/g, '\n')}
        fontSize={fontSize}
        currentLine={workspace.replaying.line}
      />
    </>
  );
}
