import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { FileChange, ProblemDraft } from '../../server/api-types.ts';
import { api } from '../api/request.ts';
import { Dialog, DialogButtons } from '../ui/dialog.tsx';
import { Field, Form, SelectField } from '../ui/form.tsx';
import { Loaded } from '../ui/states.tsx';
import { useProgramLanguages, withLanguage } from './program-language.tsx';
import { changeFiles, draftPath, safeFileName, upload, useChange } from './queries.ts';

interface Starter {
  role: string;
  path: string;
  text: string;
}

interface Props {
  draft: ProblemDraft;
  onClose(): void;
  onCreated(path: string): void;
}

const OTHER_FILES: Starter[] = [
  { role: 'Attachment for contestants', path: 'attachments/notes.txt', text: '' },
  { role: 'Other file', path: 'bounds.ts', text: '' },
];

/** A second solution or generator gets a number. There can be only one checker. */
function freePath({ files }: ProblemDraft, wanted: string): string {
  if (wanted.startsWith('output_validator/')) return wanted;
  // A generator goes by its name alone, so another extension does not make a path free.
  const withoutExtension = (path: string) => path.replace(/\.\w+$/, '');
  let path = wanted;
  for (let copy = 2; files.some((file) => withoutExtension(file.path) === withoutExtension(path)); copy++)
    path = wanted.replace(/(?=\.\w+$)/, `_${copy}`);
  return path;
}

function NewProgramForm({ draft, starters, onClose, onCreated }: Props & { starters: Starter[] }) {
  const [starter, setStarter] = useState(starters[0] as Starter);
  const [path, setPath] = useState(freePath(draft, starter.path));
  const [chosen, choose] = useState<File>();
  const languages = useProgramLanguages(draft, path);
  // The examples are TypeScript, so they do not suit a file of another kind.
  const hasExample = path.split('.').at(-1) === starter.path.split('.').at(-1);
  const create = useChange(draft.slug, async () => {
    if (draft.files.some((file) => file.path === path))
      throw new Error(`${path} exists. Choose another name`);
    const text = hasExample ? starter.text : (languages.template ?? '');
    const change: FileChange = chosen ? { path, upload: await upload(chosen) } : { path, text };
    return changeFiles(draft.slug, draft.revision, [change]);
  });
  const suggestPath = (from: Starter, file: File | undefined, language = languages.current) => {
    if (file) return setPath(from.path.replace(/[^/]*$/, safeFileName(file.name)));
    const isProgram = language && !OTHER_FILES.includes(from);
    setPath(freePath(draft, isProgram ? withLanguage(from.path, language) : from.path));
  };
  const chooseLanguage = (id: string) => {
    const language = languages.byId(id);
    const isSuggested =
      languages.current && path === freePath(draft, withLanguage(starter.path, languages.current));
    if (isSuggested) suggestPath(starter, undefined, language);
    else setPath(withLanguage(path, language));
  };
  return (
    <Form
      error={create.error}
      fields={[]}
      onSubmit={() => create.mutate(undefined, { onSuccess: () => onCreated(path) })}
    >
      <SelectField
        label="What it is"
        name="role"
        options={starters.map(({ role }) => [role, role])}
        onChange={({ target }) => {
          const next = starters[target.selectedIndex] as Starter;
          setStarter(next);
          suggestPath(next, chosen);
        }}
      />
      {languages.current && (
        <SelectField
          label="Language"
          name="language"
          options={languages.options}
          value={languages.current.id}
          onChange={({ target }) => chooseLanguage(target.value)}
        />
      )}
      <Field
        label="From a file"
        name="file"
        type="file"
        className=""
        help={`Without one, it starts ${hasExample || languages.template ? 'as an example' : 'empty'}.`}
        onChange={({ target }) => {
          choose(target.files?.[0]);
          suggestPath(starter, target.files?.[0]);
        }}
      />
      <Field
        label="Path"
        name="path"
        className="input code"
        value={path}
        onChange={({ target }) => setPath(target.value)}
        help="It follows from the choices above. Change it to give the file another name."
        required
      />
      <DialogButtons onCancel={onClose}>
        <button type="submit" className="button primary" disabled={create.isPending}>
          Add
        </button>
      </DialogButtons>
    </Form>
  );
}

export function NewProgramDialog(props: Props) {
  const { slug, revision } = props.draft;
  const starters = useQuery({
    queryKey: ['starters', slug, revision],
    queryFn: () => api.get<{ items: Starter[] }>(`${draftPath(slug)}/starters`),
    placeholderData: (last) => last,
  });
  return (
    <Dialog title="Add a program or file" onClose={props.onClose}>
      <Loaded query={starters}>
        {({ items }) => <NewProgramForm {...props} starters={[...items, ...OTHER_FILES]} />}
      </Loaded>
    </Dialog>
  );
}
