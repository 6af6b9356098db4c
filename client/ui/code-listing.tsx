import './code.css';
import highlighter from 'highlight.js/lib/core';
import typescript from 'highlight.js/lib/languages/typescript';
import { type CSSProperties, useMemo } from 'react';
import { Scrollable } from './scrollable.tsx';

highlighter.registerLanguage('typescript', typescript);

/** Colouring more than this would hold the page up. */
const MAX_COLOURED_CHARACTERS = 50_000;

export function CodeListing({
  source,
  label,
  markedLine,
}: {
  source: string;
  label: string;
  markedLine?: number | undefined;
}) {
  const text = source.replace(/\r\n?/g, '\n').trimEnd();
  const html = useMemo(
    () =>
      text.length <= MAX_COLOURED_CHARACTERS && highlighter.highlight(text, { language: 'typescript' }).value,
    [text],
  );
  const numbers = text.split('\n').map((_, index) => index + 1);
  return (
    <Scrollable className="code-listing" label={label}>
      <pre className="line-numbers" aria-hidden>
        {numbers.join('\n')}
      </pre>
      <pre
        className={markedLine ? 'lines marked' : 'lines'}
        style={{ '--marked-line': markedLine } as CSSProperties}
      >
        {/* biome-ignore lint/security/noDangerouslySetInnerHtml: highlight.js escapes the source */}
        {html ? <code dangerouslySetInnerHTML={{ __html: html }} /> : <code>{text}</code>}
      </pre>
    </Scrollable>
  );
}
