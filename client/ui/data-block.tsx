import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { CopyButton } from './copy-button.tsx';
import { Scrollable } from './scrollable.tsx';

interface Props {
  title: string;
  text: string;
  /** Where it can be had as a file. */
  file?: { name: string; url: string } | undefined;
  /** Replaces the plain text with a marked-up version. */
  children?: ReactNode;
}

/** An input or output. */
export function DataBlock({ title, text, file, children }: Props) {
  return (
    <figure className="data-block">
      <figcaption>
        {title}
        {file && (
          <a
            className="button quiet compact icon push"
            href={file.url}
            download
            aria-label={`Download ${file.name}`}
            title={`Download ${file.name}`}
          >
            <Download />
          </a>
        )}
        {text !== '' && <CopyButton text={text} what={title.toLowerCase()} />}
      </figcaption>
      <Scrollable as="pre" label={title}>
        {text === '' ? <span className="muted">(nothing)</span> : (children ?? text)}
      </Scrollable>
    </figure>
  );
}
