import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ImagePlus } from 'lucide-react';
import { useRef } from 'react';
import type { ProblemDraft } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { Prose } from '../ui/prose.tsx';
import { Scrollable } from '../ui/scrollable.tsx';
import { Loaded, Notice, Spinner } from '../ui/states.tsx';
import { changeFiles, draftPath, safeFileName, upload, useChange, useSettled } from './queries.ts';
import { SaveControls, SaveFailure } from './save-controls.tsx';
import { useFileText } from './use-file-text.ts';

const IMAGE_TYPES = ['image/png', 'image/jpeg', 'image/gif', 'image/webp', 'image/svg+xml'];

interface Props {
  draft: ProblemDraft;
  folder: 'statement' | 'solution' | 'hints';
}

function Preview({
  draft: { slug },
  folder,
  text,
  language,
}: Props & { text: string; language: string | undefined }) {
  const markdown = useSettled(text);
  const preview = useQuery({
    queryKey: ['preview', slug, folder, language, markdown],
    queryFn: () => api.post<{ html: string }>(`${draftPath(slug)}/preview`, { markdown, folder, language }),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return (
    <Scrollable className="markdown-preview" label="Preview">
      <Loaded query={preview}>{({ html }) => <Prose html={html} />}</Loaded>
    </Scrollable>
  );
}

/** Pasted images are all called `image.png`, so a name that is taken gets a number. */
function freeName({ draft, folder }: Props, image: File): string {
  const wanted = safeFileName(image.name);
  const isTaken = (name: string) =>
    draft.files.some(({ path }) => path.toLowerCase() === `${folder}/${name}`.toLowerCase());
  let name = wanted;
  for (let copy = 2; isTaken(name); copy++) name = `${copy}-${wanted}`;
  return name;
}

interface EditorProps extends Props {
  path: string;
  language?: string;
  replacesPdf?: boolean;
}

export function MarkdownSection({ draft, folder, path, language, replacesPdf }: EditorProps) {
  const file = useFileText(draft, path);
  const area = useRef<HTMLTextAreaElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const addImage = useChange(draft.slug, async (image: File) => {
    const name = freeName({ draft, folder }, image);
    const saved = await changeFiles(draft.slug, draft.revision, [
      { path: `${folder}/${name}`, upload: await upload(image) },
    ]);
    const { value = '', selectionEnd } = area.current ?? {};
    file.setText(`${value.slice(0, selectionEnd)}![Describe the image](${name})${value.slice(selectionEnd)}`);
    return saved;
  });
  const takeImage = (files: FileList | null, event?: { preventDefault(): void }) => {
    const image = [...(files ?? [])].find(({ type }) => IMAGE_TYPES.includes(type));
    if (!image) return;
    event?.preventDefault();
    addImage.mutate(image);
  };
  return (
    <Loaded query={file.saved}>
      {() => (
        <div className="stack">
          <div className="row">
            <button type="button" className="button" onClick={() => picker.current?.click()}>
              {addImage.isPending ? <Spinner /> : <ImagePlus />} Add an image
            </button>
            <input
              ref={picker}
              type="file"
              hidden
              accept={IMAGE_TYPES.join(',')}
              onChange={({ target }) => {
                takeImage(target.files);
                target.value = '';
              }}
            />
            <span className="small muted wide-only">
              Markdown, with maths between $ signs.
              {folder === 'statement' && ' The samples are added below it.'}
              {folder === 'hints' && ' Put a line of --- between one hint and the next.'}
            </span>
            <SaveControls file={file} />
          </div>
          {replacesPdf && (
            <Notice>The statement is a PDF. Text that you save here is shown in its place.</Notice>
          )}
          {addImage.error && <Notice tone="bad">{addImage.error.message}</Notice>}
          <SaveFailure file={file} />
          <div className="markdown-editor">
            <textarea
              ref={area}
              className="input code"
              aria-label="Markdown"
              lang={language}
              dir="auto"
              value={file.text}
              onChange={({ target }) => file.setText(target.value)}
              onPaste={(event) => takeImage(event.clipboardData.files, event)}
              onDrop={(event) => takeImage(event.dataTransfer.files, event)}
            />
            <Preview draft={draft} folder={folder} text={file.text} language={language} />
          </div>
        </div>
      )}
    </Loaded>
  );
}

export function HelpSection({ draft, folder }: Props) {
  const paths = draft.files
    .map(({ path }) => path)
    .filter((path) => path.startsWith(`${folder}/`) && path.endsWith('.md'));
  const path = paths.find((each) => each.endsWith('.en.md')) ?? paths[0] ?? `${folder}/${folder}.en.md`;
  return <MarkdownSection key={path} draft={draft} folder={folder} path={path} />;
}
