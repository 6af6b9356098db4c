// A package tells a program's language by its extension. Authors choose from a list, and the extension follows.
import type { ProblemDraft, SiteLanguage } from '../../server/api-types.ts';
import { useLanguages } from '../api/languages.ts';
import { languageOfFile } from '../editor/source-files.ts';
import { OptionList, type Options } from '../ui/form.tsx';
import { Notice } from '../ui/states.tsx';
import { changeFiles, useChange, useProblemLanguages } from './queries.ts';
import type { FileText } from './use-file-text.ts';

/** Elsewhere a file's language is its purpose, as for starter code, or it is no program. */
const PROGRAM_FOLDERS = /^(submissions|output_validator|testlib|input_validators|generators)\//;

export function withLanguage(path: string, { extensions }: SiteLanguage): string {
  return `${path.replace(/\.[^./]*$/, '')}${extensions[0]}`;
}

/** The languages that the program at `path` can be in. `current` is undefined if it is no program. */
export function useProgramLanguages(draft: ProblemDraft, path: string) {
  const known = useLanguages().data ?? [];
  const forSolutions = useProblemLanguages(draft).data;
  const current = PROGRAM_FOLDERS.test(path) ? languageOfFile(path, known) : undefined;
  const asSolution = (id: string | undefined) =>
    path.startsWith('submissions/') ? forSolutions?.find((language) => language.id === id) : undefined;
  const options: Options = known
    .filter(({ id }) => id === current?.id || !asSolution(id)?.fault)
    .map(({ id, name, available }) => [id, available === false ? `${name} (not installed)` : name]);
  return {
    current,
    options,
    byId: (id: string) => known.find((language) => language.id === id) as SiteLanguage,
    /** What a learner starts with, if the program is a solution. */
    template: asSolution(current?.id)?.template,
  };
}

interface Props {
  draft: ProblemDraft;
  path: string;
  file: FileText;
  onMoved(path: string): void;
}

export function ProgramLanguage({ draft, path, file, onMoved }: Props) {
  const { current, options, byId } = useProgramLanguages(draft, path);
  const change = useChange(draft.slug, async (language: string) => {
    const saved = await changeFiles(draft.slug, file.basedOn, [{ path, language }]);
    const newPath = withLanguage(path, byId(language));
    file.moveUnsaved(newPath, saved.revision);
    onMoved(newPath);
    return saved;
  });
  if (!current) return null;
  return (
    <>
      <select
        className="input"
        aria-label="Language"
        value={change.isPending ? change.variables : current.id}
        disabled={change.isPending}
        onChange={({ target }) => change.mutate(target.value)}
      >
        <OptionList options={options} />
      </select>
      {change.error && <Notice tone="bad">{change.error.message}</Notice>}
    </>
  );
}
