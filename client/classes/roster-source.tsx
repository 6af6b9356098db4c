import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { RosterRequest } from '../../server/api-types.ts';
import { CodeField, Field } from '../ui/form.tsx';
import { Notice } from '../ui/states.tsx';

const MAX_FILE_BYTES = 2 * 1024 * 1024;

/** The server gets the bytes as they are, because it knows their encoding best. */
async function readFile(file: File): Promise<RosterRequest> {
  if (file.size > MAX_FILE_BYTES) throw new Error(`Cannot read ${file.name}: it is larger than 2 MB`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return { file: { name: file.name, base64 } };
}

export function RosterSource({ onChoose }: { onChoose(source: RosterRequest | undefined): void }) {
  const [text, setText] = useState('');
  const read = useMutation({
    mutationFn: readFile,
    onSuccess: (source) => onChoose(source),
    onError: () => onChoose(undefined),
  });
  const previewText = () => {
    read.reset();
    onChoose({ text });
  };
  return (
    <section className="card padded stack">
      <div className="columns roster-source">
        <Field
          label="Choose a file"
          name="file"
          type="file"
          accept=".csv,.tsv,.txt,.tab,.xls,.xlsx,text/csv,text/plain"
          help="An export from Canvas, Moodle, Blackboard, Brightspace, Google Classroom or DOMjudge, or any CSV or .xlsx with names."
          // Otherwise choosing the same file again, after mending it, would do nothing.
          onClick={({ currentTarget }) => {
            currentTarget.value = '';
          }}
          onChange={({ target }) => target.files?.[0] && read.mutate(target.files[0])}
        />
        <div className="stack">
          <CodeField
            label="Or paste the rows"
            name="text"
            rows={3}
            placeholder={'Name, Email\nAda Lovelace, ada@example.edu'}
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
          <div>
            <button type="button" className="button" disabled={text.trim() === ''} onClick={previewText}>
              Preview
            </button>
          </div>
        </div>
      </div>
      {read.error && <Notice tone="bad">{read.error.message}</Notice>}
    </section>
  );
}
