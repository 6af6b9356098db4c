import { useQuery } from '@tanstack/react-query';
import type { ProblemDraft } from '../../server/api-types.ts';
import { useSession } from '../accounts/session.ts';
import { queryClient } from '../api/query-client.ts';
import { api } from '../api/request.ts';
import { decode } from '../editor/source-files.ts';
import { readStored, storedKeys, useStored, writeStored } from '../ui/storage.ts';
import { useTypedWork } from '../ui/typed-work.ts';
import { changeFiles, filePath, isConflict, useChange } from './queries.ts';

interface Unsaved {
  text: string;
  /** The revision whose text this began as. */
  basedOn: number;
}

/** A file's saved text. One that does not exist is empty. */
export function useSavedText({ slug, revision }: ProblemDraft, path: string, exists: boolean) {
  return useQuery({
    queryKey: ['draft-file', slug, path, revision],
    async queryFn() {
      const bytes = exists ? await api.getBytes(filePath(slug, path), { revision }) : new ArrayBuffer(0);
      return { revision, text: decode(new Uint8Array(bytes)).replace(/\r\n?/g, '\n') };
    },
    // The same file's last text stays up while a new revision's is fetched.
    placeholderData: (previous, query) => (query?.queryKey[2] === path ? previous : undefined),
    staleTime: Number.POSITIVE_INFINITY,
  });
}

function useUnsavedPrefix(slug: string): string {
  return `unsaved:${useSession().data?.id}:${slug}:`;
}

/** The files that have been typed into in this browser, and not saved. */
export function useUnsavedPaths({ slug, files }: ProblemDraft): string[] {
  const prefix = useUnsavedPrefix(slug);
  // A statement, an editorial or starter code is typed before its file exists.
  const canBeOpened = (path: string) =>
    /^starter\/|\.en\.md$/.test(path) ||
    files.some((file) => [path, path.replace(/\.md$/, '.pdf')].includes(file.path));
  return storedKeys()
    .filter((key) => key.startsWith(prefix))
    .map((key) => key.slice(prefix.length))
    .filter(canBeOpened);
}

/** Editing one file. What is typed stays in the browser until it is saved, so neither a conflict nor a reload loses it. */
export function useFileText(draft: ProblemDraft, path: string, textIfMissing = '') {
  const { slug } = draft;
  const exists = draft.files.some((file) => file.path === path);
  const saved = useSavedText(draft, path, exists);
  const savedText = exists ? saved.data?.text : textIfMissing;
  const prefix = useUnsavedPrefix(slug);
  const key = prefix + path;
  const [unsaved, setUnsaved] = useStored<Unsaved | undefined>(key, undefined);
  useTypedWork(unsaved !== undefined);
  const saving = useChange(slug, ({ text, basedOn }: Unsaved) =>
    changeFiles(slug, basedOn, [{ path, text }]),
  );

  const basedOn = unsaved?.basedOn ?? saved.data?.revision ?? draft.revision;
  const saveAs = async (change: Unsaved) => {
    const { revision } = await saving.mutateAsync(change);
    queryClient.setQueryData(['draft-file', slug, path, revision], { revision, text: change.text });
    // Typing may have gone on meanwhile.
    const { text } = readStored<Unsaved>(key) ?? change;
    setUnsaved(text === change.text ? undefined : { text, basedOn: revision });
  };
  /** A failure is shown from `saving`. */
  const trySaving = (change: Unsaved | undefined) =>
    change && !saving.isPending && saveAs(change).catch(() => {});

  return {
    saved,
    saving,
    text: unsaved?.text ?? savedText ?? '',
    isUnsaved: unsaved !== undefined,
    hasConflict: isConflict(saving.error),
    setText(text: string) {
      setUnsaved(text === savedText ? undefined : { text, basedOn });
    },
    basedOn,
    /** For when the file has been renamed, in `revision`. */
    moveUnsaved(newPath: string, revision: number) {
      const typed = readStored<Unsaved>(key);
      writeStored(prefix + newPath, typed && { ...typed, basedOn: revision });
      setUnsaved(undefined);
    },
    save: () => trySaving(unsaved),
    overwrite: () => trySaving(unsaved && { ...unsaved, basedOn: draft.revision }),
    discard() {
      setUnsaved(undefined);
      saving.reset();
    },
  };
}

export type FileText = ReturnType<typeof useFileText>;
