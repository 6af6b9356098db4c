import type { ReactNode } from 'react';
import { CopyButton } from './copy-button.tsx';
import { Scrollable } from './scrollable.tsx';

/** An input or output. `children` replaces the plain text with a marked-up version. */
export function DataBlock({ title, text, children }: { title: string; text: string; children?: ReactNode }) {
  return (
    <figure className="data-block">
      <figcaption>
        {title}
        {text !== '' && <CopyButton text={text} what={title.toLowerCase()} />}
      </figcaption>
      <Scrollable as="pre" label={title}>
        {text === '' ? <span className="muted">(nothing)</span> : (children ?? text)}
      </Scrollable>
    </figure>
  );
}
