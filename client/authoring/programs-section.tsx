import { Download, FileCode, Plus } from 'lucide-react';
import { useState } from 'react';
import type { ProblemDraft, SiteLanguage } from '../../server/api-types.ts';
import { useLanguages } from '../api/languages.ts';
import { languageOfFile } from '../editor/source-files.ts';
import { ConfirmButton } from '../ui/dialog.tsx';
import { formatBytes } from '../ui/format.ts';
import { Empty, Loaded, Notice } from '../ui/states.tsx';
import { useSearchParam } from '../ui/use-search-param.ts';
import { FileEditor } from './file-editor.tsx';
import { NewProgramDialog } from './new-program-dialog.tsx';
import { ProgramLanguage } from './program-language.tsx';
import { changeFiles, filePath, useChange } from './queries.ts';
import { useFileText } from './use-file-text.ts';

type PackageFile = ProblemDraft['files'][number];

const MAX_EDITED_BYTES = 512 * 1024;
const PLAIN_TEXT_FILE = /\.(md|tex|txt|json|in|ans|interaction)$/i;

/** Each heading, and the folders that it covers. The rest are other files. */
const GROUPS: [string, string[]][] = [
  ['Accepted solutions', ['submissions/accepted/']],
  ['Wrong solutions', ['submissions/']],
  ['Checker or interactor', ['output_validator/', 'testlib/']],
  ['Grader', ['graders/']],
  ['Code added to solutions', ['include/']],
  ['Input validators', ['input_validators/']],
  ['Generators', ['generators/']],
  ['Starter code', ['starter/']],
  ['Other files', ['']],
];

function groupFiles(files: PackageFile[]) {
  const headingOf = ({ path }: PackageFile) =>
    GROUPS.find(([, folders]) => folders.some((folder) => path.startsWith(folder)));
  return GROUPS.map((group) => {
    const [heading, [folder = '']] = group;
    const members = files.filter((file) => headingOf(file) === group);
    return {
      heading,
      members: members.map(({ path }) => ({
        path,
        name: path.startsWith(folder) ? path.slice(folder.length) : path,
      })),
    };
  }).filter(({ members }) => members.length > 0);
}

/** Undefined for a file that is not known to be text. */
function grammarOf(path: string, languages: SiteLanguage[]): string | undefined {
  const language = languageOfFile(path, languages);
  if (language) return language.grammar;
  if (/\.ya?ml$/i.test(path)) return 'yaml';
  if (/\.h(pp)?$/i.test(path)) return 'cpp';
  return PLAIN_TEXT_FILE.test(path) ? 'plaintext' : undefined;
}

function FileActions({ draft: { slug, revision }, path }: { draft: ProblemDraft; path: string }) {
  const remove = useChange(slug, () => changeFiles(slug, revision, [{ path, remove: true }]));
  return (
    <>
      <code className="file-path">{path}</code>
      <a
        className="button quiet compact icon"
        href={`/api${filePath(slug, path)}`}
        download
        aria-label="Download"
        title="Download"
      >
        <Download />
      </a>
      <ConfirmButton
        className="button quiet compact danger"
        action="Remove"
        question={`Remove ${path}?`}
        consequence="It is taken out of the package."
        onConfirm={remove.mutate}
      />
      {remove.error && <Notice tone="bad">{remove.error.message}</Notice>}
    </>
  );
}

function TextFileEditor({ draft, path, grammar }: { draft: ProblemDraft; path: string; grammar: string }) {
  const file = useFileText(draft, path);
  const [, select] = useSearchParam('file');
  return (
    <FileEditor slug={draft.slug} path={path} grammar={grammar} file={file}>
      <ProgramLanguage draft={draft} path={path} file={file} onMoved={select} />
      <FileActions draft={draft} path={path} />
    </FileEditor>
  );
}

function FileView({
  draft,
  file,
  languages,
}: {
  draft: ProblemDraft;
  file: PackageFile | undefined;
  languages: SiteLanguage[];
}) {
  if (!file) {
    return (
      <Empty icon={FileCode} title="Start with an accepted solution">
        It gives the answers to your tests. A validator, generators and wrong solutions let Verify prove more.
      </Empty>
    );
  }
  const grammar = grammarOf(file.path, languages);
  if (grammar && file.bytes <= MAX_EDITED_BYTES)
    return <TextFileEditor key={file.path} draft={draft} path={file.path} grammar={grammar} />;
  return (
    <>
      <div className="row">
        <FileActions key={file.path} draft={draft} path={file.path} />
      </div>
      <Empty icon={FileCode} title={`This file (${formatBytes(file.bytes)}) cannot be edited here`} />
    </>
  );
}

export function ProgramsSection({ draft }: { draft: ProblemDraft }) {
  const [wanted, select] = useSearchParam('file');
  const languages = useLanguages();
  const [isAdding, setAdding] = useState(false);
  const withPath = (path: string | null) => draft.files.find((file) => file.path === path);
  const selected = withPath(wanted) ?? withPath(draft.reference);
  const onCreated = (path: string) => {
    setAdding(false);
    select(path);
  };
  return (
    <div className="programs">
      <nav className="stack" aria-label="Files">
        <button type="button" className="button" onClick={() => setAdding(true)}>
          <Plus /> Add a program
        </button>
        {groupFiles(draft.files).map(({ heading, members }) => (
          <section key={heading}>
            <h2 className="small muted">{heading}</h2>
            {members.map(({ path, name }) => (
              <button
                key={path}
                type="button"
                className="menu-item"
                aria-current={path === selected?.path}
                onClick={() => select(path)}
              >
                {name} {path === draft.reference && <span className="tag">reference</span>}
              </button>
            ))}
          </section>
        ))}
      </nav>
      <div className="stack">
        <Loaded query={languages}>
          {(known) => <FileView draft={draft} file={selected} languages={known} />}
        </Loaded>
      </div>
      {isAdding && <NewProgramDialog draft={draft} onClose={() => setAdding(false)} onCreated={onCreated} />}
    </div>
  );
}
