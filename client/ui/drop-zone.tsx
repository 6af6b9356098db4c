import { Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Spinner } from './states.tsx';

interface Props {
  accept?: string;
  multiple?: boolean;
  isBusy: boolean;
  onFiles(files: File[]): void;
  children: ReactNode;
}

/** A place to drop files on, or to click to choose them. The invisible input covers it and does both. */
export function DropZone({ accept, multiple, isBusy, onFiles, children }: Props) {
  const [isOver, setOver] = useState(false);
  return (
    <label className={isOver ? 'drop-zone over' : 'drop-zone'}>
      {isBusy ? <Spinner /> : <Upload />}
      {children}
      <input
        type="file"
        accept={accept}
        multiple={multiple}
        disabled={isBusy}
        onDragEnter={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onDrop={() => setOver(false)}
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // So that choosing the same file again counts as a change.
          target.value = '';
        }}
      />
    </label>
  );
}
