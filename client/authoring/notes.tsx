import type { ImportNote } from '../../server/api-types.ts';

export function NoteList({ notes }: { notes: ImportNote[] }) {
  return (
    <ul className="notes">
      {notes.map(({ path, message }) => (
        <li key={`${path} ${message}`}>
          {path && <code>{path}: </code>}
          {message}
        </li>
      ))}
    </ul>
  );
}
